import type { LookGrid } from '../../css/lookGrid';
import type { Sheet } from '../cache/sheet';
import type { Run } from '../cache/watchedFactory';
import { BREAKPOINT, seenOf, THEME, type Moment, type Path, type World } from '../cache/world';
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
    const positions = Array<number>(entries.length);
    // The shown look goes first: its error is the component's, and its style functions are called.
    let waiting = [grid.rowOf(look), ...entries.keys()];
    while (waiting.length) {
      const row = waiting[0]!;
      const paths = new Set<Path>();
      let sheet;
      try {
        sheet = entries[row] && run({ ...entries[row], window }, paths);
      } catch (error) {
        if (!sheets.length) throw error;
      }
      // A row with no theme has no run, and stands for the others that have none.
      paths.add(THEME).forEach((path) => allPaths.add(path));
      let alike = waiting;
      for (const path of paths) {
        const column = columnAt(path, moment);
        if (column.length > 1) alike = alike.filter((other) => column[other] === column[row]);
      }
      for (const one of [row, ...alike]) positions[one] = sheets.length;
      sheets.push(sheet);
      waiting = waiting.filter((one) => positions[one] === undefined);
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
