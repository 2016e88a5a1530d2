import type { ColorValue } from 'react-native';
import { over } from '../../color/blend';
import { blackOrWhiteOn, isDark, ratioOf, TEXT_RATIO } from '../../color/contrast';
import { forReactNative, tryRead, WHITE, write } from '../../color/rgba';
import { assertOneOf } from '../../core/base/errors';
import type { Look, Scheme } from '../../core/themes/look';
import type { ColorRole, StandardColors } from '../../core/themes/standardTheme';
import { hasOwn, isNativeColor } from '../../core/base/values';
import { isCssColor } from '../../standard/isCssColor';
import { onRole } from '../../standard/roleNames';

/** A role of the standard theme, or any colour. */
export type ThemeColor = ColorRole | (string & {}) | Exclude<ColorValue, string>;

export interface SchemeColors {
  /** Used instead in a light look. */
  lightColor?: ThemeColor;
  /** Used instead in a dark look. */
  darkColor?: ThemeColor;
}

const isRole = (colors: StandardColors, color: unknown): color is ColorRole =>
  typeof color === 'string' && hasOwn(colors, color);

export function resolveColor(colors: StandardColors, color: ThemeColor): string {
  if (isRole(colors, color)) return colors[color];
  // React Native also takes a colour as the number 0xrrggbbaa.
  const text =
    typeof color === 'number' ? `#${color.toString(16).padStart(8, '0')}` : (color as string);
  const rgba = tryRead(text);
  if (rgba) return forReactNative(text, rgba);
  if (
    !isNativeColor(color) &&
    !isCssColor(String(text)) &&
    !/^(currentcolor|inherit)$/i.test(text)
  ) {
    assertOneOf('colour role', color, Object.keys(colors), ', or a colour such as "#0a7ea4"');
  }
  return text;
}

/** The colour for this scheme. Both are checked, so that a slip does not wait for nightfall. */
export function colorForScheme(
  colors: StandardColors,
  scheme: Scheme,
  light: ThemeColor | undefined,
  dark: ThemeColor | undefined,
): ThemeColor | undefined {
  for (const color of [light, dark]) if (color != null) resolveColor(colors, color);
  return scheme === 'dark' ? dark : light;
}

/** Whether this is the page or a neutral layer on it, where the theme's accents are readable. */
export const isNeutral = (background: ThemeColor | undefined): boolean =>
  background == null || /^(background|surface(?!Tint))/.test(background as string);

/** The colour of text on a background: a role's partner, or else one that is readable. */
export function colorOn(colors: StandardColors, given?: ThemeColor): string {
  const background = given ?? 'background';
  if (isRole(colors, background)) {
    if (background === 'inverseSurface') return colors.inverseOnSurface;
    const partner = onRole(background.replace('FixedDim', 'Fixed'));
    if (isRole(colors, partner)) return colors[partner];
    if (isNeutral(background)) return colors.onSurface;
  }
  const paint = tryRead(resolveColor(colors, background));
  if (!paint) return colors.onSurface;
  const shown = over(paint, over(tryRead(colors.background) ?? WHITE, WHITE));
  const usual = tryRead(colors.onSurface);
  const isReadable = usual && ratioOf(usual, shown) >= TEXT_RATIO.AA;
  return isReadable ? colors.onSurface : write(blackOrWhiteOn(shown));
}

/** The colour of a link or a bare button on a background. */
export function accentOn(colors: StandardColors, background: ThemeColor | undefined): string {
  if (isNeutral(background)) return colors.primary;
  return background === 'inverseSurface' ? colors.inversePrimary : colorOn(colors, background);
}

/** A translucent `color`. A native colour cannot be made so, and gives `fallback`. */
export function faded(color: string, opacity: number, fallback: string): string {
  const rgba = tryRead(color);
  return rgba ? write({ ...rgba, alpha: rgba.alpha * opacity }) : fallback;
}

/** How the page looks, since an app with one theme may register a dark one as `light`. */
export function pageScheme(colors: StandardColors, look: Look): Scheme {
  const page = tryRead(colors.background);
  if (page?.alpha !== 1) return look.scheme;
  return isDark(page) ? 'dark' : 'light';
}
