import type { ReactNode } from 'react';
import { createTheming } from 'react-native-livery';
import { useThemeState } from './theme';

// In the library:
const kit = createTheming({ light: { ink: 'navy' }, dark: { ink: 'aqua' }, syncPlatform: false });

// In the app:
export function Kit({ children }: { children: ReactNode }) {
  const mode = useThemeState((state) => state.scheme);
  return <kit.ThemeProvider preference={{ mode }}>{children}</kit.ThemeProvider>;
}
