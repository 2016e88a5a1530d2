import { Slot } from 'expo-router';
import { ThemeProvider } from '../src/theme';

export default function Layout() {
  return (
    <ThemeProvider>
      <Slot />
    </ThemeProvider>
  );
}
