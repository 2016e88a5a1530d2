// theme.ts
import AsyncStorage from '@react-native-async-storage/async-storage';
import { createTheming, extendTheme } from 'react-native-livery';
import { SafeAreaInsetsContext } from 'react-native-safe-area-context';

export const light = {
  colors: {
    background: '#ffffff',
    card: '#f4f6f8',
    border: '#d7dce0',
    text: '#11181c',
    primary: '#2f6b2f',
  },
  spacing: { sm: 8, md: 12, lg: 24 },
};

// Give only what differs.
export const dark = extendTheme(light, {
  colors: {
    background: '#151718',
    card: '#202425',
    border: '#3a3f42',
    text: '#ecedee',
    primary: '#8fd18a',
  },
});

export const theming = createTheming({
  light,
  dark,
  // More colours for the person to choose from.
  palettes: {
    ocean: {
      light: extendTheme(light, { colors: { primary: '#00658f' } }),
      dark: extendTheme(dark, { colors: { primary: '#87ceff' } }),
    },
  },
  // Anything else that they can choose.
  settings: {
    trueBlack: {
      default: false,
      apply: (theme, isOn, look) =>
        isOn && look.scheme === 'dark' ? { colors: { background: '#000000' } } : undefined,
    },
  },
  storage: AsyncStorage,
  insets: SafeAreaInsetsContext,
});

export const {
  ThemeProvider,
  ThemeScope,
  makeStyles,
  useTheme,
  useThemeState,
  setTheme,
  toggleTheme,
  updateTheme,
  resetTheme,
  registerPalette,
} = theming;
