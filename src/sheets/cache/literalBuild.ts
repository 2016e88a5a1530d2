import { isEqual, mapValues } from '../../core/base/values';
import type { Build } from './compiler';
import type { Sheet } from './sheet';
import type { Run } from './watchedFactory';
import { seenOf, type Moment, type Path } from './world';

/** A sheet or a style that equals an earlier one is that very object, so React can skip it. */
function reuse(sheet: Sheet, earlier: (Sheet | undefined)[]) {
  if (!earlier.length) return sheet;
  const equalTo = (name: string) => earlier.find((one) => isEqual(one?.[name], sheet[name]));
  return (
    earlier.find((one) => isEqual(one, sheet)) ??
    mapValues(sheet, (style, name) => equalTo(name)?.[name] ?? style)
  );
}

/** Runs a factory once, in the theme that is shown. */
export function literalBuild(moment: Moment, run: Run, earlier: readonly Build[]): Build {
  const paths = new Set<Path>();
  const sheet = reuse(
    run(moment, paths),
    earlier.map(({ sheets }) => sheets[0]),
  );
  const reads = readsOf(paths, moment);
  return {
    sheets: [sheet],
    holds: (other) => reads.every(([path, seen]) => Object.is(seenOf(path.valueIn(other)), seen)),
    realAt: () => sheet,
  };
}

// Apart, because a closure in `literalBuild` would have the build keep the whole moment alive.
const readsOf = (paths: Set<Path>, moment: Moment) =>
  [...paths].map((path) => [path, seenOf(path.valueIn(moment))] as const);
