import { createTheming } from 'react-native-livery';

// From constants/theme.ts
declare const Colors: Record<'light' | 'dark', { text: string; background: string }>;

const type = (fontSize: number, lineHeight: number, fontWeight: string) => ({
  fontFamily: 'System',
  letterSpacing: 0,
  fontSize,
  lineHeight,
  fontWeight,
});

const typography = {
  displayLarge: type(48, 52, '600'), // title
  headlineLarge: type(32, 44, '600'), // subtitle
  bodyLarge: type(16, 24, '500'), // default
  bodyMedium: type(14, 20, '500'), // small
  bodySmall: type(14, 30, '400'), // link
  labelLarge: type(14, 20, '700'), // smallBold
};

export const { ThemeProvider, useTheme, useThemeState } = createTheming({
  light: { ...Colors.light, typography },
  dark: { ...Colors.dark, typography },
});
