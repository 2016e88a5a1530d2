import { fail, quote } from '../base/errors';
import type { ThemeEntry } from './look';
import { flattenStyles, isStyleProp, mergeStyle } from './mergeProps';
import { findCycles } from './nesting';
import type { GivenPatch, Inferring } from './themeTypes';
import { hasOwn, isEqual, isGroup, isPlain, type Tokens } from '../base/values';

/** An object, or a function of a theme and its look. */
export type AnyPatch = object;

/**
 * Lays `patch` over `theme`. Whatever does not change keeps its identity, which is how the rest of
 * Livery tells what to skip. With `replacesProps`, a default prop that is no style is replaced
 * whole, as it is by a caller.
 */
export function merge(theme: object, patch: unknown, replacesProps?: boolean): object {
  if (!isPlain(patch)) {
    fail(`a patch is an object of tokens, not ${quote(patch)}. Pass, say, { colors: { … } }.`);
  }
  const cycles = findCycles(patch);
  const mergeGroup = (base: Tokens, changes: Tokens, depth: number, inComponents: boolean) => {
    let merged = base;
    for (const key of Object.keys(changes)) {
      const old = hasOwn(base, key) ? base[key] : undefined;
      let value = changes[key];
      if (value === undefined || value === old || key === '__proto__') continue;
      const isProp = inComponents && depth === 2;
      if (isProp && isStyleProp(key)) {
        value = mergeStyle(old, value, flattenStyles);
      } else if (isGroup(old) && isPlain(value) && !cycles.has(value)) {
        if (!isProp || !replacesProps) {
          value = mergeGroup(old, value, depth + 1, depth ? inComponents : key === 'components');
        }
      }
      if (Object.is(value, old) || (isProp && isEqual(value, old))) continue;
      if (merged === base) merged = { ...base };
      merged[key] = value;
    }
    return merged;
  };
  return mergeGroup(theme as Tokens, patch, 0, false);
}

/** What a patch says for one theme. */
export const resolvePatch = (patch: AnyPatch | undefined, { theme, look }: ThemeEntry): unknown =>
  typeof patch === 'function' ? (patch(theme, look) ?? {}) : patch;

export function patchEntry(
  entry: ThemeEntry,
  patch: AnyPatch,
  replacesProps?: boolean,
): ThemeEntry {
  const theme = merge(entry.theme, resolvePatch(patch, entry), replacesProps);
  return theme === entry.theme ? entry : { look: entry.look, theme };
}

/** A copy of `theme` with `patch` laid over it. Neither is changed. */
export function extendTheme<Theme extends object, Given = never>(
  theme: Theme,
  patch:
    | GivenPatch<Theme, Given>
    | ((theme: NoInfer<Theme>) => GivenPatch<Theme, Given>)
    | Inferring<Given>,
): Theme {
  assertTheme(theme, 'the first argument of extendTheme');
  return merge(theme, typeof patch === 'function' ? patch(theme) : patch) as Theme;
}

export function assertTheme(theme: unknown, name: string): void {
  if (!isPlain(theme)) fail(`${name} is ${quote(theme)}. A theme is a plain object of tokens.`);
}
