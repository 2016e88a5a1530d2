import type { AccentRoles, StandardPalette, StandardTheme } from '../standard/standardTheme';
import { baseTokens } from '../standard/baseTokens';
import { toRecipe, type MaterialOptions, type Recipe } from './options';
import { schemeColors } from './schemeColors';

/** A standard theme, with four more roles for each custom colour. */
export type MaterialTheme<Custom extends string = never> = Omit<StandardTheme, 'colors'> & {
  colors: StandardTheme['colors'] & Record<AccentRoles<Custom>, string>;
};

/** Enough for an app's palettes, while a colour picker's thousands pass through. */
const CACHE_SIZE = 32;
const cache = new Map<string, StandardPalette>();

/** Callers share a cached palette, so none may change it. */
function freeze<Value>(value: Value): Value {
  if (typeof value === 'object' && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value) as object).forEach(freeze);
  }
  return value;
}

function build(recipe: Recipe): StandardPalette {
  const colorsOf = schemeColors(recipe);
  const tokens = baseTokens(recipe.fontFamily, recipe.roundness);
  const themesAt = (level: number) => ({
    light: { colors: colorsOf(false, level), ...tokens },
    dark: { colors: colorsOf(true, level), ...tokens },
  });
  return freeze({ ...themesAt(recipe.contrast), highContrast: themesAt(1) });
}

/** Light, dark and high-contrast Material 3 themes from one colour. */
export function createMaterialTheme<Custom extends string = never>(
  seed: string,
  options?: MaterialOptions<Custom>,
): StandardPalette<MaterialTheme<Custom>> {
  const recipe = toRecipe(seed, options);
  const key = JSON.stringify(recipe);
  const palette = cache.get(key) ?? build(recipe);
  // A Map keeps the order of insertion, so its first key is the one used longest ago.
  cache.delete(key);
  cache.set(key, palette);
  if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value!);
  return palette as StandardPalette<MaterialTheme<Custom>>;
}
