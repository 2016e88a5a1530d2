// App.tsx
import { useState } from 'react';
import { StatusBar } from 'react-native-livery/ui';
import { SafeAreaProvider } from 'react-native-safe-area-context';
import { Home } from './Home';
import { Settings } from './Settings';
import { ThemeProvider } from './theme';

export default function App() {
  const [isInSettings, setInSettings] = useState(false);
  return (
    <SafeAreaProvider>
      <ThemeProvider>
        <StatusBar />
        {isInSettings ? (
          <Settings onDone={() => setInSettings(false)} />
        ) : (
          <Home onOpenSettings={() => setInSettings(true)} />
        )}
      </ThemeProvider>
    </SafeAreaProvider>
  );
}
