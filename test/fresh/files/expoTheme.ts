import { createTheming } from 'react-native-livery';
import { Colors, Fonts } from '@/constants/theme';

const type = (fontSize: number, lineHeight: number, fontWeight: string) => ({
  fontFamily: 'System',
  letterSpacing: 0,
  fontSize,
  lineHeight,
  fontWeight,
});

const typography = {
  displayLarge: type(48, 52, '600'),
  headlineLarge: type(32, 44, '600'),
  bodyLarge: type(16, 24, '500'),
  bodyMedium: type(14, 20, '500'),
  bodySmall: type(14, 30, '400'),
  labelLarge: type(14, 20, '700'),
};

export const code = { fontFamily: Fonts.mono, fontSize: 12 };

export const { ThemeProvider, makeStyles, useTheme, useThemeState } = createTheming({
  light: { ...Colors.light, typography },
  dark: { ...Colors.dark, typography },
});
