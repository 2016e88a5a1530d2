// A page has one custom property, a toggle, for each value of each axis. An active one is
// `initial`, so `var()` gives its fallback; the others are empty, so `var()` gives nothing.
import { toSafeName } from '../core/base/values';
import type { FullLook } from '../core/themes/look';
import { valueOn, type Axis } from './axes';

/**
 * A toggle is named by its value, so that a server and a browser with other palettes agree on it.
 * The boot script has a twin of this.
 */
export const toggle = (axis: number, value: unknown): string =>
  `x${axis}-${toSafeName(`${value}`)}`;

/** The active toggle of each axis that a look decides. */
export const togglesOf = (axes: readonly Axis[], look: FullLook): string[] =>
  axes.flatMap((axis, index) => (axis.widths ? [] : toggle(index, valueOn(axis, look))));

export const allSame = (values: readonly unknown[]): boolean =>
  values.every((value) => value === values[0]);

/** Makes the CSS value that picks one of `values`. */
export type Chooser = (values: readonly string[]) => string;

/** `rows` holds the active toggles of each case; a chooser takes a value for each, in that order. */
export function chooserFor(id: string, rows: readonly string[][]): Chooser {
  function branch(cases: number[], axis: number): Chooser {
    if (cases.length === 1) return (values) => values[cases[0]!]!;
    const names = [...new Set(cases.map((row) => rows[row]![axis]))];
    const branches = names.map((name) =>
      branch(
        cases.filter((row) => rows[row]![axis] === name),
        axis + 1,
      ),
    );
    return (values) => {
      const texts = branches.map((choose) => choose(values));
      // An axis that makes no difference is left out, so most values name two toggles at most.
      if (allSame(texts)) return texts[0]!;
      return texts.map((text, i) => `var(--${id}-${names[i]},${text})`).join('');
    };
  }
  const choose = branch([...rows.keys()], 0);
  // react-native-web accepts a single node only, hence the outer var(), which is never set.
  return (values) => (allSame(values) ? values[0]! : `var(--lv,${choose(values)})`);
}
