import type { Look } from '../core/themes/look';
import { memoByObject } from '../core/base/memo';
import { paletteNames, type ThemeEntries } from '../core/themes/registry';

/**
 * A page has one custom property for each scheme, contrast and palette. An active one is `initial`,
 * so `var()` gives its fallback; the others are empty, so `var()` gives nothing. Palettes go by
 * position, which keeps their names out of the CSS.
 */
export const togglesOf = (look: Look, palettes: readonly string[]): string[] => [
  look.scheme,
  look.contrast,
  `p${palettes.indexOf(look.palette)}`,
];

export const allSame = (values: readonly unknown[]): boolean =>
  values.every((value) => value === values[0]);

export type Chooser = (values: string[]) => string;

const togglesOfAll = memoByObject((entries: ThemeEntries) => {
  const palettes = paletteNames(entries);
  return entries.map(({ look }) => togglesOf(look, palettes));
});

/** Makes CSS values that pick one of `values` by the look; `values` runs parallel to `entries`. */
export function chooserFor(id: string, entries: ThemeEntries): Chooser {
  const toggles = togglesOfAll(entries);

  return (values) => {
    // An axis that makes no difference is left out, so most values name two toggles at most.
    const branch = (looks: number[], axis: number): string => {
      if (allSame(looks.map((i) => values[i]))) return values[looks[0]!]!;
      const names = [...new Set(looks.map((i) => toggles[i]![axis]))];
      const branches = names.map((name) =>
        branch(
          looks.filter((i) => toggles[i]![axis] === name),
          axis + 1,
        ),
      );
      if (allSame(branches)) return branches[0]!;
      return names.map((name, i) => `var(--${id}-${name},${branches[i]})`).join('');
    };
    // react-native-web accepts a single node only, hence the outer var(), which is never set.
    return allSame(values) ? values[0]! : `var(--lv,${branch([...values.keys()], 0)})`;
  };
}
