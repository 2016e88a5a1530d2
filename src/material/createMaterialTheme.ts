import type { AccentRoles, StandardPalette, StandardTheme } from '../core/themes/standardTheme';
import { withOutline } from '../core/themes/outline';
import { baseTokens } from '../standard/baseTokens';
import { toRecipe, type MaterialOptions, type Recipe } from './options';
import { roleNames } from './roles';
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

let lastOutline: { roles: string; outline: object } | undefined;

/** Palettes with the same roles mostly come in a row. Sharing an outline spares them all comparison. */
function outlineFor(roles: string[], tokens: object) {
  if (lastOutline?.roles !== roles.join()) {
    const colors = Object.fromEntries(roles.map((role) => [role, '']));
    lastOutline = { roles: roles.join(), outline: { colors, ...tokens } };
  }
  return lastOutline.outline;
}

/** A theme's colours are worked out when they are first read, since an app starts in one look only. */
function build(recipe: Recipe): StandardPalette {
  const tokens = freeze(baseTokens(recipe.fontFamily, recipe.roundness));
  const outline = outlineFor(roleNames(recipe), tokens);
  let colorsOf: ReturnType<typeof schemeColors> | undefined;
  function themeAt(isDark: boolean, level: number) {
    let colors: StandardTheme['colors'] | undefined;
    const theme = {
      get colors() {
        return (colors ??= Object.freeze((colorsOf ??= schemeColors(recipe))(isDark, level)));
      },
    };
    return Object.freeze(withOutline(Object.assign(theme, tokens), outline));
  }
  const themesAt = (level: number) => ({
    light: themeAt(false, level),
    dark: themeAt(true, level),
  });
  return Object.freeze({ ...themesAt(recipe.contrast), highContrast: Object.freeze(themesAt(1)) });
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
