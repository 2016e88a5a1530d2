import { hasOwn, isGroup, isNativeColor, isPlain, mapValues, type Tokens } from '../base/values';
import { isColor } from './isColor';
import { entriesOf, type Palette } from './look';
import { findCycles } from './nesting';
import { nearest, type ThemeEntries } from './registry';

/** How far colours are looked for inside a list, which may refer to itself. */
const MAX_LIST_DEPTH = 3;

const kindOf = (value: unknown) =>
  isNativeColor(value)
    ? 'string'
    : Array.isArray(value)
      ? 'array'
      : value === null
        ? 'null'
        : typeof value;

export interface Mended {
  path: string;
  /** The palette has a value here, and it is no colour. */
  isBadColor?: boolean;
}

const isPaint = (value: unknown) => isColor(value) || isNativeColor(value);

/** Whether `value` has a colour wherever `token` has one. A list may have another length. */
function keepsColors(token: unknown, value: unknown, depth = 0): boolean {
  if (isPaint(token)) return isPaint(value);
  if (depth > MAX_LIST_DEPTH) return true;
  if (Array.isArray(token)) {
    const items: unknown[] = Array.isArray(value) && value.length ? value : [undefined];
    return items.every((item, index) => keepsColors(token[index] ?? token[0], item, depth + 1));
  }
  return (
    !isPlain(token) ||
    Object.keys(token).every((key) => keepsColors(token[key], Object(value)[key], depth + 1))
  );
}

/**
 * Fits a palette from outside to the themes of the palette `base`. A token comes from there if it is
 * missing, of another type, or no colour where that has one. An unknown key is dropped. `mended` gets each.
 */
export function mendPalette(
  given: Palette,
  entries: ThemeEntries,
  base: string,
  mended: Mended[],
): Palette {
  if (!isPlain(given)) return given;
  function mend(model: Tokens, group: Tokens, path: string, cycles: Set<unknown>): Tokens {
    const fitted = mapValues(model, (token, key) => {
      const value = hasOwn(group, key) ? group[key] : undefined;
      if (isGroup(token) && isGroup(value) && !cycles.has(value))
        return mend(token, value, `${path}.${key}`, cycles);
      if (value !== undefined && token == null) return value;
      if (kindOf(value) === kindOf(token) && keepsColors(token, value)) return value;
      const isBadColor = value !== undefined && !keepsColors(token, value);
      mended.push({ path: `${path}.${key}`, isBadColor });
      return token;
    });
    for (const key of Object.keys(group))
      if (!hasOwn(model, key)) mended.push({ path: `${path}.${key}` });
    return fitted;
  }

  const { light, dark, highContrast, ...unknown } = given;
  mended.push(...Object.keys(unknown).map((path) => ({ path })));
  const palette: Tokens = {};
  for (const { look, theme } of entriesOf(base, given)) {
    const isHigh = look.contrast === 'high';
    const path = (isHigh ? 'highContrast.' : '') + look.scheme;
    if (!isPlain(theme)) {
      mended.push({ path });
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
