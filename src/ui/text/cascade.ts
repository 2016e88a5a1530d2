import type { Context } from 'react';
import type { Tokens } from '../../core/base/values';
import { sharedContext } from '../../react/context';
import { unreadStyle } from '../../sheets/web/unreadStyle';
import type { SchemeColors, ThemeColor } from '../shared/colors';
import { isWeb } from '../shared/isWeb';
import type { TextVariant } from './variants';

/**
 * What text inherits. Variants and roles travel by name, so that a switch changes no context and
 * each `Text` resolves them in its own scope.
 */
export interface Cascade {
  readonly variant?: TextVariant;
  readonly isLink?: boolean;
  readonly lightInk?: ThemeColor;
  readonly darkInk?: ThemeColor;
  readonly lightSurface?: ThemeColor;
  readonly darkSurface?: ThemeColor;
  readonly isInText?: boolean;
  /** Values from `style` props, less those that a nearer variant or colour has displaced. */
  readonly style?: Tokens;
  /** On the web: `style` as the objects that it came in, which are classes, if none was trimmed. */
  readonly untrimmed?: unknown;
  /** For `logStyle`: who set each property. Kept in development only. */
  readonly sources?: Record<string, string>;
}

/** What one component adds to the cascade. */
export interface Layer extends SchemeColors {
  variant?: TextVariant;
  color?: ThemeColor;
  lightSurface?: ThemeColor;
  darkSurface?: ThemeColor;
  style?: unknown;
}

export const cascadeContext: () => Context<Cascade> = /* @__PURE__ */ sharedContext(
  'cascade.1',
  {},
);

export const INHERITED: RegExp =
  /^(color|font[A-Z]\w*|letterSpacing|lineHeight|text(Align|Transform|Decoration\w+|Shadow\w*)|writingDirection|includeFontPadding)$/;
const SET_BY_VARIANT = ['fontSize', 'fontWeight', 'letterSpacing', 'lineHeight'];
const SET_BY_LINK = ['color', 'textDecorationLine'];

type Draft = { -readonly [Key in keyof Cascade]: Cascade[Key] };

/** Lays a layer over what is inherited. `source` names the component, for `logStyle`. */
export function extend(outer: Cascade, layer: Layer, source: string): Cascade {
  const {
    variant,
    color,
    lightColor = color,
    darkColor = color,
    lightSurface,
    darkSurface,
  } = layer;
  const next: Draft = { ...outer };
  const style = { ...outer.style };
  const sources = process.env.NODE_ENV === 'production' ? undefined : { ...outer.sources };
  function claim(keys: readonly string[], how: string) {
    for (const key of keys) {
      if (key in style) next.untrimmed = undefined;
      delete style[key];
      if (sources) sources[key] = `${source} ${how}`;
    }
  }
  function setInk(
    how: string,
    isLight: boolean,
    isDark: boolean,
    light?: ThemeColor,
    dark?: ThemeColor,
  ) {
    if (!isLight && !isDark) return;
    // The scheme that this layer leaves alone keeps its colour, even one that came in a style.
    const inherited = style.color as ThemeColor | undefined;
    next.lightInk = isLight ? light : (inherited ?? next.lightInk);
    next.darkInk = isDark ? dark : (inherited ?? next.darkInk);
    const before = sources?.color ?? 'the theme';
    const otherwise = ` in ${isLight ? 'light' : 'dark'}, else ${before}`;
    claim(['color'], isLight && isDark ? how : how + otherwise);
  }

  next.lightSurface = lightSurface ?? outer.lightSurface;
  next.darkSurface = darkSurface ?? outer.darkSurface;
  setInk('background', lightSurface != null, darkSurface != null);
  if (variant === 'link') {
    // A link keeps the size of the sentence that it is in.
    next.isLink = true;
    next.lightInk = next.darkInk = undefined;
    claim(SET_BY_LINK, 'variant "link"');
  } else if (variant != null) {
    next.variant = variant;
    claim(SET_BY_VARIANT, `variant "${variant}"`);
  }
  setInk('color', lightColor != null, darkColor != null, lightColor, darkColor);
  const given = Object.entries(unreadStyle(layer.style) ?? {});
  const inheritable = given.filter(([key, value]) => value !== undefined && INHERITED.test(key));
  if (inheritable.length) {
    const isWhole = isWeb && inheritable.length === given.length;
    next.untrimmed = isWhole
      ? [next.untrimmed ?? (outer.style && { ...style }), layer.style]
      : undefined;
  }
  for (const [key, value] of inheritable) {
    style[key] = value;
    if (sources) sources[key] = `${source} style`;
  }
  next.style = Object.keys(style).length ? style : undefined;
  next.sources = sources;
  return next;
}
