'use client';
import { createTheming } from 'react-native-livery/dom';

const theming = createTheming({
  light: { colors: { background: '#ffffff' }, gap: 8 },
  dark: { colors: { background: '#000011' }, gap: 16 },
});

export const ThemeProvider = theming.ThemeProvider;
export const { makeStyles, toggleTheme, useThemeState } = theming;
