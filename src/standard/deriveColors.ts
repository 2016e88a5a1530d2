import type { Tokens } from '../core/base/values';
import type { Look } from '../core/themes/look';
import { createColorSheet } from './colorSheet';
import { deriveAccents } from './deriveAccents';
import { deriveSurfaces } from './deriveSurfaces';
import { givenColors, type GivenColors } from './givenColors';
import { inferColors } from './inferColors';
import type { ColorRole, StandardColors } from '../core/themes/standardTheme';
import { colorsOf, keyOfColors } from './themeColors';

export interface DerivedColors {
  readonly colors: StandardColors;
  /** The main roles for which a theme that has colours seems to have none. */
  readonly notFound: readonly ColorRole[];
}

function completeGiven(theme: Tokens, mapped: GivenColors, look: Look) {
  const familiar = givenColors(theme, mapped);
  const { background, surface, onBackground, onSurface, primary } = familiar;
  // Where familiar names give the main roles, no other name is read.
  const isWhole = (background ?? surface) && (onBackground ?? onSurface) && primary;
  const colors = isWhole ? [] : colorsOf(theme);
  if (isWhole || !(colors.length || Object.values(familiar).some(Boolean)))
    return { given: familiar, notFound: [] };

  const { given, hasPage } = inferColors(familiar, colors, look.scheme);
  // A theme of nothing but accents means to leave its surfaces to Livery.
  const taken = new Set(Object.values(given));
  const lacksPage = !hasPage && (onBackground ?? colors.some(({ value }) => !taken.has(value)));
  const notFound: ColorRole[] = [];
  if (lacksPage) notFound.push('background');
  if (!given.primary && colors.length) notFound.push('primary');
  return { given, notFound };
}

function derive(theme: Tokens, mapped: GivenColors, look: Look): DerivedColors {
  const { given, notFound } = completeGiven(theme, mapped, look);
  const sheet = createColorSheet(given, look);
  deriveSurfaces(sheet);
  deriveAccents(sheet);
  return { colors: sheet.finish(), notFound };
}

/** Enough for every look of a large app, while a colour picker cannot fill the memory. */
const MOST_REMEMBERED = 256;
const remembered = /* @__PURE__ */ new Map<string, DerivedColors>();

/** All the standard colours of a theme. Themes that differ only in other tokens share the result. */
export function deriveColors(theme: Tokens, mapped: GivenColors, look: Look): DerivedColors {
  const key = look.scheme + look.contrast + JSON.stringify(mapped) + keyOfColors(theme);
  const result = remembered.get(key) ?? derive(theme, mapped, look);
  // A map keeps its order, so the first key is the one that was used longest ago.
  remembered.delete(key);
  remembered.set(key, result);
  if (remembered.size > MOST_REMEMBERED) remembered.delete(remembered.keys().next().value!);
  return result;
}
