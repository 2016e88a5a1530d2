import { ThemeProvider as NavigationThemeProvider } from 'expo-router';
import * as SplashScreen from 'expo-splash-screen';
import { useNavigationTheme } from 'react-native-livery/bridges';
import { AnimatedSplashOverlay } from '@/components/animated-icon';
import AppTabs from '@/components/app-tabs';
import { ThemeProvider } from '@/theme';

SplashScreen.preventAutoHideAsync();

function Navigation() {
  return (
    <NavigationThemeProvider value={useNavigationTheme()}>
      <AnimatedSplashOverlay />
      <AppTabs />
    </NavigationThemeProvider>
  );
}

export default function Layout() {
  return (
    <ThemeProvider>
      <Navigation />
    </ThemeProvider>
  );
}
