import { ThemeProvider as NavigationThemeProvider, Stack } from 'expo-router';
import { useNavigationTheme } from 'react-native-livery/bridges';
import { ThemeProvider } from './theme';

function Navigation() {
  return (
    <NavigationThemeProvider value={useNavigationTheme()}>
      <Stack />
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
