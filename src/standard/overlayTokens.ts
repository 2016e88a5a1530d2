import { merge } from '../core/themes/merge';
import type { StandardTheme, TypeStyle } from '../core/themes/standardTheme';
import { systemFace } from './systemFace';
import { isGroup, type Tokens } from '../core/base/values';

type BaseTokens = Omit<StandardTheme, 'colors'>;

const groupAt = (group: unknown, key: string): Tokens =>
  isGroup(group) && isGroup(group[key]) ? group[key] : {};

/** Takes from `given` the keys that `base` has, where the value is of the same kind. */
function overlay<Base extends object>(base: Base, given: Tokens): Base {
  const entries = Object.entries(base).map(([key, old]) => {
    if (isGroup(old)) return [key, overlay(old, groupAt(given, key))];
    const value = given[key];
    const isAlike = Array.isArray(old) ? Array.isArray(value) : typeof value === typeof old;
    return [key, isAlike ? value : old];
  });
  return Object.fromEntries(entries);
}

const WEIGHT_NAMES: Tokens = { normal: '400', bold: '700' };

function overlayStyle(base: TypeStyle, given: Tokens, oldFamily: string, family: string) {
  const weight = String(WEIGHT_NAMES[given.fontWeight as string] ?? given.fontWeight);
  const style = overlay(base, { ...given, fontWeight: /^[1-9]00$/.test(weight) ? weight : null });
  // A style that names no family of its own follows `fonts.sans`.
  if ([oldFamily, systemFace(oldFamily, base.fontWeight)].includes(style.fontFamily)) {
    style.fontFamily = systemFace(family, style.fontWeight);
  }
  // A larger size in the old line height would be clipped.
  if (typeof given.lineHeight !== 'number' && style.fontSize !== base.fontSize) {
    style.lineHeight = Math.round((base.lineHeight * style.fontSize) / base.fontSize);
  }
  // What the standard styles lack, such as `fontStyle`, is kept.
  return { ...given, ...style };
}

/** Lays a theme's groups other than `colors` over the standard ones. */
export function overlayTokens(base: BaseTokens, theme: Tokens): BaseTokens {
  const givenFonts = groupAt(theme, 'fonts');
  // React Navigation's themes name the family here.
  const sans = givenFonts.sans ?? groupAt(givenFonts, 'regular').fontFamily;
  const fonts = overlay(base.fonts, { ...givenFonts, sans });
  const typography = Object.entries(base.typography).map(([variant, style]) => [
    variant,
    overlayStyle(style, groupAt(theme.typography, variant), base.fonts.sans, fonts.sans),
  ]);
  // A level is replaced whole, as it may draw its shadow in another way.
  const elevation = Object.entries(base.elevation).map(([level, shadow]) => {
    const given = groupAt(theme, 'elevation')[level];
    return [level, isGroup(given) ? given : shadow];
  });
  const { spacing, shape, stateLayer, motion } = base;
  const tokens: BaseTokens = {
    ...base,
    ...overlay({ spacing, shape, stateLayer, motion }, theme),
    fonts,
    typography: Object.fromEntries(typography),
    elevation: Object.fromEntries(elevation),
  };
  for (const key of ['fontFiles', 'components'] as const) {
    const given = theme[key];
    // The compiler cannot tie a group's type to a key that varies.
    if (isGroup(given)) tokens[key] = (base[key] ? merge(base[key], given) : given) as never;
  }
  return tokens;
}
