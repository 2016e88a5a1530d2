import type { Scheme } from '../core/themes/look';
import type { FontWeight, StandardTheme } from '../core/themes/standardTheme';
import { familyOfFace } from '../standard/systemFace';
import { bridge } from './bridge';
import { fontOf, type Font } from './font';

/** The shape of a theme in React Navigation 7 and Expo Router. */
export type NavigationTheme = {
  dark: boolean;
  colors: Record<'primary' | 'background' | 'card' | 'text' | 'border' | 'notification', string>;
  fonts: Record<'regular' | 'medium' | 'bold' | 'heavy', Font>;
};

/** A standard theme as a React Navigation theme. Equal arguments give the same object. */
export const toNavigationTheme: (theme: StandardTheme, scheme: Scheme) => NavigationTheme =
  /* @__PURE__ */ bridge((theme, colors, dark) => {
    const body = theme.typography.bodyMedium;
    const fontFamily = familyOfFace(body.fontFamily, body.fontWeight);
    const font = (fontWeight: FontWeight) => fontOf(theme, { fontFamily, fontWeight });
    return {
      dark,
      colors: {
        primary: colors.primary,
        background: colors.background,
        card: colors.surfaceContainer,
        text: colors.onSurface,
        border: colors.outlineVariant,
        notification: colors.error,
      },
      fonts: { regular: font('400'), medium: font('500'), bold: font('600'), heavy: font('700') },
    };
  });
