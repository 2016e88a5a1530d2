import { useFromStandardTheme } from '../standard/useStandardTheme';
import { toNavigationTheme, type NavigationTheme } from './toNavigationTheme';
import { toPaperTheme, type PaperTheme } from './toPaperTheme';

/** The nearest theme, for React Navigation's container or Expo Router's `ThemeProvider`. */
export function useNavigationTheme(): NavigationTheme {
  return useFromStandardTheme(toNavigationTheme);
}

/** The nearest theme, for `PaperProvider`. */
export function usePaperTheme(): PaperTheme {
  return useFromStandardTheme(toPaperTheme);
}
