import { tryRead, write } from '../color/rgba';
import { assertOneOf, fail, quote } from '../core/base/errors';
import { SCHEMES, type Scheme } from '../core/themes/look';
import type { ColorRole, StandardColors, StandardTheme } from '../core/themes/standardTheme';
import { standardColors } from '../standard/standardColors';

/** The forms that both libraries' colour parsers are sure to read. */
const PARSABLE = /^(#\w+|rgba?\(\d+, ?\d+, ?\d+(, ?[\d.]+)?\))$/;

/** The theme's colours, with the standard palette's in place of any that cannot be parsed. */
function parsableColors(theme: StandardTheme, scheme: Scheme): StandardColors {
  const colors = { ...standardColors[scheme] };
  for (const role of Object.keys(colors) as ColorRole[]) {
    const value = theme.colors[role];
    const color = tryRead(value);
    if (color) colors[role] = PARSABLE.test(value) ? value : write(color);
  }
  return colors;
}

/** Runs `convert` once for each theme and scheme, so that its result is stable. */
export function bridge<Result>(
  convert: (theme: StandardTheme, colors: StandardColors, isDark: boolean) => Result,
): (theme: StandardTheme, scheme: Scheme) => Result {
  const results = { light: new WeakMap<object, Result>(), dark: new WeakMap<object, Result>() };
  return (theme, scheme) => {
    assertOneOf('scheme', scheme, SCHEMES);
    if (!theme?.colors || !theme.typography?.bodyMedium || !theme.shape) {
      fail(
        `a bridge got ${quote(theme)}, which is no standard theme. Pass one from useStandardTheme(), standardPalette or createMaterialTheme().`,
      );
    }
    let result = results[scheme].get(theme);
    if (!result) {
      result = convert(theme, parsableColors(theme, scheme), scheme === 'dark');
      results[scheme].set(theme, result);
    }
    return result;
  };
}
