// The `./theme` that the samples in the docs import.
import { createTheming, extendTheme } from 'react-native-livery';

export const light = {
  colors: {
    background: '#ffffff',
    text: '#11181c',
    primary: '#0a7ea4',
    card: '#f4f6f8',
    border: '#d7dce0',
  },
  spacing: { sm: 8, md: 12, lg: 24 },
};
export const dark = extendTheme(light, { colors: { background: '#151718', text: '#ecedee' } });
export const theming = createTheming({ light, dark, palettes: { ocean: { light, dark } } });

export const {
  ThemeProvider,
  ThemeScope,
  ThemeScript,
  ThemeContext,
  useTheme,
  useThemeState,
  makeStyles,
  useThemedStyles,
  setTheme,
  toggleTheme,
  updateTheme,
  resetTheme,
  registerPalette,
  getState,
  subscribe,
  withTheme,
  withStyles,
  withDefaultProps,
} = theming;
