import { memoByObject } from '../../core/base/memo';
import type { Themes } from '../../core/store/snapshot';
import { themeTable, type ThemeTable } from '../../css/themeTable';
import { seenOf, type Moment, type Path } from '../cache/world';

/** What a factory sees at one path in each row of a table. If all rows agree, it has one value. */
export type Column = readonly unknown[];

export interface Table extends ThemeTable {
  columnAt(path: Path): Column;
}

// Keyed on a scope's `patch`, which every provider's root shares, so a new provider builds no table.
const tablesOf = /* @__PURE__ */ memoByObject(() => new WeakMap<Themes, Table>());

function withColumns(table: ThemeTable): Table {
  const columnAt = memoByObject((path: Path) => {
    // A path that is not the window's needs only the theme and the look.
    const values = table.entries.map((entry) => entry && seenOf(path.valueIn(entry as never)));
    return values.every((value) => Object.is(value, values[0])) ? values.slice(0, 1) : values;
  });
  return { ...table, columnAt };
}

export function tableAt({ scope, snapshot: { themes } }: Moment): Table {
  const tables = tablesOf(scope.patch);
  if (!tables.has(themes)) {
    tables.set(themes, withColumns(themeTable(scope.store.device.id, themes, scope)));
  }
  return tables.get(themes)!;
}

/** The window is the same in every row. */
export const columnAt = (path: Path, moment: Moment): Column =>
  path.isOfWindow ? [seenOf(path.valueIn(moment))] : tableAt(moment).columnAt(path);

export const cellOf = (column: Column, row: number): unknown => column[column.length > 1 ? row : 0];

export const isSameColumn = (a: Column, b: Column): boolean =>
  a === b || (a.length === b.length && a.every((value, row) => Object.is(value, b[row])));
