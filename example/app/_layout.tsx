import Ionicons from '@expo/vector-icons/Ionicons';
import { useFonts } from 'expo-font';
import { ThemeProvider as NavigationThemeProvider, Stack } from 'expo-router';
import Head from 'expo-router/head';
import { Platform } from 'react-native';
import { useNavigationTheme } from 'react-native-livery/bridges';
import { TransitionHost } from 'react-native-livery/transitions';
import { StatusBar } from 'react-native-livery/ui';
import { deferredScreen } from '../src/deferredScreen';
import { ThemeProvider } from '../src/theme';
import { useSystemChrome } from '../src/useSystemChrome';
import { WebHeader } from '../src/WebHeader';

const isWeb = Platform.OS === 'web';

function Navigator() {
  const theme = useNavigationTheme();
  useSystemChrome();
  return (
    <NavigationThemeProvider value={theme}>
      {isWeb && (
        <Head>
          <title>Fieldnotes</title>
          <meta name="theme-color" content={theme.colors.background} />
        </Head>
      )}
      <StatusBar />
      <Stack
        screenLayout={deferredScreen}
        screenOptions={
          isWeb ? { header: ({ options }) => <WebHeader title={options.title} /> } : {}
        }
      >
        <Stack.Screen name="(tabs)" options={{ title: 'Trails', headerShown: false }} />
        <Stack.Screen name="trail/[id]" options={{ title: 'Trail' }} />
        <Stack.Screen name="log" options={{ title: 'Log a walk', presentation: 'modal' }} />
        {/* On iOS 26 a drag on this screen's slider would otherwise swipe back. */}
        <Stack.Screen
          name="transitions"
          options={{ title: 'Transitions', fullScreenGestureEnabled: false }}
        />
      </Stack>
    </NavigationThemeProvider>
  );
}

export default function RootLayout() {
  useFonts(Ionicons.font);
  return (
    <ThemeProvider>
      <TransitionHost>
        <Navigator />
      </TransitionHost>
    </ThemeProvider>
  );
}
