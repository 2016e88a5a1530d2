import type { LookGrid } from '../../css/lookGrid';
import type { Sheet } from '../cache/sheet';
import type { Run } from '../cache/watchedFactory';
import { BREAKPOINT, seenOf, type Moment, type Path, type World } from '../cache/world';
import { cellOf, columnAt, tableAt, type Column } from './columns';

/** A factory's results for each look at each breakpoint. It is data, and so keeps no props or themes alive. */
export interface Cases {
  readonly grid: LookGrid;
  /** Each result once. There is none where the factory throws. */
  readonly sheets: readonly (Sheet | undefined)[];
  /** For each breakpoint, or for all alike: where in `sheets` each row's result is. */
  readonly positions: readonly (readonly number[])[];
  /** What the runs read. */
  readonly columns: readonly (readonly [Path, Column])[];
}

/** Whether a world has all that the factory read in one row. */
export const agreesAt = ({ columns }: Cases, row: number, world: World): boolean =>
  columns.every(([path, column]) => Object.is(cellOf(column, row), seenOf(path.valueIn(world))));

/** `run`, but for a theme that `cases` has met, which is most of them in a scope or after a new palette. */
export const recalling =
  (cases: Cases, run: Run): Run =>
  (world, paths) => {
    const [positions, ...byWidth] = cases.positions;
    const position = !byWidth.length && positions!.find((_, row) => agreesAt(cases, row, world));
    const sheet = typeof position === 'number' && cases.sheets[position];
    if (sheet) for (const [path] of cases.columns) paths.add(path);
    return sheet || run(world, paths);
  };

/** Settings multiply the looks into hundreds, so one run serves all that agree on what it read. */
export function everyCase(moment: Moment, run: Run): Cases {
  const { grid, entries } = tableAt(moment);
  const { look, themes } = moment.snapshot;
  const sheets: (Sheet | undefined)[] = [];
  const allPaths = new Set<Path>();

  function positionsAt(window: Moment['window']) {
    const positions = Array<number>(entries.length).fill(-1);
    // The shown look goes first: its error is the component's, and its style functions are called.
    for (let row = grid.rowOf(look); row >= 0; row = positions.indexOf(-1)) {
      const paths = new Set<Path>();
      let sheet;
      try {
        sheet = entries[row] && run({ ...entries[row]!, window }, paths);
      } catch (error) {
        if (!sheets.length) throw error;
      }
      positions[row] = sheets.push(sheet) - 1;
      const varying = [];
      for (const path of paths) {
        allPaths.add(path);
        const column = columnAt(path, moment);
        if (column.length > 1) varying.push(column);
      }
      for (let other = 0; paths.size && other < entries.length; other++) {
        if (positions[other]! < 0 && varying.every((one) => Object.is(one[other], one[row]))) {
          positions[other] = positions[row]!;
        }
      }
    }
    return positions;
  }

  // These runs show whether the factory reads the breakpoint at all.
  const first = positionsAt(moment.window);
  const positions = !allPaths.has(BREAKPOINT)
    ? [first]
    : themes.registry.breakpoints.map(([breakpoint]) => {
        const window = { ...moment.window(), breakpoint };
        return breakpoint === moment.window().breakpoint ? first : positionsAt(() => window);
      });
  allPaths.delete(BREAKPOINT);
  const columns = [...allPaths].map((path) => [path, columnAt(path, moment)] as const);
  return { grid, sheets, positions, columns };
}
