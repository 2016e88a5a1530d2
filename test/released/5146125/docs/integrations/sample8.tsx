import { useEffect, useState, type ReactNode } from 'react';
import { ActivityIndicator, Text } from 'react-native';
import { createTheming } from 'react-native-livery';
import { dark, light } from './theme';

async function request(path: string, init?: RequestInit) {
  const response = await fetch(`https://api.example.com${path}`, init);
  if (response.status === 404) return null;
  if (!response.ok) throw new Error(`${path} answered ${response.status}`);
  return response.text();
}

const { ThemeProvider, registerPalette, setTheme } = createTheming({
  light,
  dark,
  storage: {
    getItem: (key) => request(`/preferences/${key}`),
    setItem: (key, body) => request(`/preferences/${key}`, { method: 'PUT', body }),
  },
});

async function loadBrand() {
  return registerPalette('brand', JSON.parse((await request('/palettes/brand')) ?? 'null'));
}

export const chooseBrand = async () => setTheme({ palette: await loadBrand() });

export function Root({ children }: { children: ReactNode }) {
  const [status, setStatus] = useState<'loading' | 'ready' | 'failed'>('loading');
  useEffect(() => {
    loadBrand().then(
      () => setStatus('ready'),
      () => setStatus('failed'),
    );
  }, []);
  return (
    <ThemeProvider fallback={<ActivityIndicator />}>
      {status === 'failed' && <Text>Your brand's colours could not be loaded.</Text>}
      {status === 'loading' ? <ActivityIndicator /> : children}
    </ThemeProvider>
  );
}
