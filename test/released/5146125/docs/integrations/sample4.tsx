import type { ReactNode } from 'react';
import { usePaperTheme } from 'react-native-livery/bridges';
import { PaperProvider, ThemeProvider as PaperThemeProvider } from 'react-native-paper';

export function PaperRoot({ children }: { children: ReactNode }) {
  return <PaperProvider theme={usePaperTheme()}>{children}</PaperProvider>;
}

/** Put this inside a ThemeScope to give Paper's components the scope's theme. */
export function PaperScope({ children }: { children: ReactNode }) {
  return <PaperThemeProvider theme={usePaperTheme()}>{children}</PaperThemeProvider>;
}
