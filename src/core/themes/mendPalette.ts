import { hasOwn, isGroup, isNativeColor, isPlain, mapValues, type Tokens } from '../base/values';
import { entriesOf, type Palette } from './look';
import { findCycles } from './nesting';
import { nearest, type ThemeEntries } from './registry';

const kindOf = (value: unknown) =>
  isNativeColor(value)
    ? 'string'
    : Array.isArray(value)
      ? 'array'
      : value === null
        ? 'null'
        : typeof value;

/**
 * Fits a palette from outside to the themes of the palette `base`: a token that is missing, or of
 * another type, comes from there, and an unknown key is dropped. `mended` gets the path of each.
 */
export function mendPalette(
  given: Palette,
  entries: ThemeEntries,
  base: string,
  mended: string[],
): Palette {
  if (!isPlain(given)) return given;
  function mend(model: Tokens, group: Tokens, path: string, cycles: Set<unknown>): Tokens {
    const fitted = mapValues(model, (token, key) => {
      const value = hasOwn(group, key) ? group[key] : undefined;
      if (isGroup(token) && isGroup(value) && !cycles.has(value))
        return mend(token, value, `${path}.${key}`, cycles);
      if (kindOf(value) === kindOf(token) || (value !== undefined && token == null)) return value;
      mended.push(`${path}.${key}`);
      return token;
    });
    for (const key of Object.keys(group)) if (!hasOwn(model, key)) mended.push(`${path}.${key}`);
    return fitted;
  }

  const { light, dark, highContrast, ...unknown } = given;
  mended.push(...Object.keys(unknown));
  const palette: Tokens = {};
  for (const { look, theme } of entriesOf(base, given)) {
    const isHigh = look.contrast === 'high';
    const path = (isHigh ? 'highContrast.' : '') + look.scheme;
    if (!isPlain(theme)) {
      mended.push(path);
      continue;
    }
    // Default props differ between themes by design.
    const { components: own, ...tokens } = theme;
    const { components: inherited, ...model } = nearest(entries, look).theme as Tokens;
    const components = isPlain(own) ? own : inherited;
    const holder = (isHigh ? (palette.highContrast ??= {}) : palette) as Tokens;
    holder[look.scheme] = {
      ...mend(model, tokens, path, findCycles(theme)),
      ...(!!components && { components }),
    };
  }
  return palette;
}
