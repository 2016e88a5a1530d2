import type { FontWeight, StandardTheme, TypeStyle } from '../core/themes/standardTheme';
import { drawsBoxShadow } from './drawsBoxShadow';
import { systemFace } from './systemFace';
import { systemFonts } from './systemFonts';

function typeScale(fontFamily: string): StandardTheme['typography'] {
  const style = (
    fontSize: number,
    lineHeight: number,
    letterSpacing: number,
    fontWeight: FontWeight = '400',
  ): TypeStyle => ({
    fontFamily: systemFace(fontFamily, fontWeight),
    fontSize,
    fontWeight,
    letterSpacing,
    lineHeight,
  });
  return {
    displayLarge: style(57, 64, -0.25),
    displayMedium: style(45, 52, 0),
    displaySmall: style(36, 44, 0),
    headlineLarge: style(32, 40, 0),
    headlineMedium: style(28, 36, 0),
    headlineSmall: style(24, 32, 0),
    titleLarge: style(22, 28, 0),
    titleMedium: style(16, 24, 0.15, '500'),
    titleSmall: style(14, 20, 0.1, '500'),
    bodyLarge: style(16, 24, 0.5),
    bodyMedium: style(14, 20, 0.25),
    bodySmall: style(12, 16, 0.4),
    labelLarge: style(14, 20, 0.1, '500'),
    labelMedium: style(12, 16, 0.5, '500'),
    labelSmall: style(11, 16, 0.5, '500'),
  };
}

/** `boxShadow` is the one form of shadow that iOS, Android and the web all draw. */
const shadow = (elevation: number, key: string, ambient: string) => ({
  boxShadow: `0px ${key} rgba(0, 0, 0, 0.3), 0px ${ambient} rgba(0, 0, 0, 0.15)`,
  ...(!drawsBoxShadow() && { elevation }),
});

/** Material 3's tokens, colours apart. */
export function baseTokens(fontFamily?: string, roundness = 1): Omit<StandardTheme, 'colors'> {
  const fonts = systemFonts();
  if (fontFamily) fonts.sans = fontFamily;
  const radius = (size: number) => Math.round(size * roundness * 100) / 100;
  return {
    typography: typeScale(fonts.sans),
    fonts,
    spacing: { xs: 4, sm: 8, md: 16, lg: 24, xl: 32, xxl: 48 },
    shape: {
      none: 0,
      extraSmall: radius(4),
      small: radius(8),
      medium: radius(12),
      large: radius(16),
      extraLarge: radius(28),
      full: roundness ? 9999 : 0,
    },
    elevation: {
      level0: { boxShadow: 'none' },
      level1: shadow(1, '1px 2px 0px', '1px 3px 1px'),
      level2: shadow(3, '1px 2px 0px', '2px 6px 2px'),
      level3: shadow(6, '1px 3px 0px', '4px 8px 3px'),
      level4: shadow(8, '2px 3px 0px', '6px 10px 4px'),
      level5: shadow(12, '4px 4px 0px', '8px 12px 6px'),
    },
    stateLayer: {
      hover: 0.08,
      focus: 0.1,
      pressed: 0.1,
      dragged: 0.16,
      disabledContainer: 0.12,
      disabledContent: 0.38,
    },
    motion: {
      duration: {
        short1: 50,
        short2: 100,
        short3: 150,
        short4: 200,
        medium1: 250,
        medium2: 300,
        medium3: 350,
        medium4: 400,
        long1: 450,
        long2: 500,
        long3: 550,
        long4: 600,
        extraLong1: 700,
        extraLong2: 800,
        extraLong3: 900,
        extraLong4: 1000,
      },
      easing: {
        linear: [0, 0, 1, 1],
        standard: [0.2, 0, 0, 1],
        standardAccelerate: [0.3, 0, 1, 1],
        standardDecelerate: [0, 0, 0, 1],
        emphasized: [0.2, 0, 0, 1],
        emphasizedAccelerate: [0.3, 0, 0.8, 0.15],
        emphasizedDecelerate: [0.05, 0.7, 0.1, 1],
      },
    },
  };
}
