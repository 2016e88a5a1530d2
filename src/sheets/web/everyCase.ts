import { memoByObject } from '../../core/base/memo';
import type { Scope } from '../../core/store/scope';
import type { Themes } from '../../core/store/snapshot';
import type { WindowState } from '../../core/store/viewport';
import type { ThemeEntry } from '../../core/themes/look';
import { themeTable, type ThemeTable } from '../../css/themeTable';
import type { Chooser } from '../../css/toggles';
import { BREAKPOINT } from '../cache/reads';
import type { SheetInputs } from '../cache/sharedSheet';
import type { Sheet } from '../cache/sheet';
import { sharedRuns } from './sharedRuns';

/** A factory's results for every theme and breakpoint that a page can show with no render. */
export interface Cases {
  /** Each result once. There is none where the factory throws. */
  sheets: readonly (Sheet | undefined)[];
  /** Takes a value for each of `sheets`. */
  choose: Chooser;
}

// Keyed on a scope's `patch`, which every provider's root shares, so a new provider builds no table.
const tablesOf = /* @__PURE__ */ memoByObject(() => new WeakMap<Themes, ThemeTable>());

function tableFor(scope: Scope, themes: Themes) {
  const tables = tablesOf(scope.patch);
  if (!tables.has(themes)) tables.set(themes, themeTable(scope.store.device.id, themes, scope));
  return tables.get(themes)!;
}

export const onlyCase = (sheet: Sheet): Cases => ({ sheets: [sheet], choose: ([value]) => value! });

/** With no `window`, the sizes are those of the real one. */
export function everyCase(
  { scope, build, windowKeys }: SheetInputs,
  themes: Themes,
  window?: WindowState,
): Cases {
  const { entries, choose, chooseByWidth } = tableFor(scope, themes);
  const { settings, breakpoints } = themes.registry;
  const positions = new Map<Sheet | undefined, number>();

  function positionsAt(breakpoint?: string) {
    const at =
      breakpoint === undefined ? window : { ...(window ?? scope.store.viewport.now()), breakpoint };
    const run = (entry: ThemeEntry) => build(entry, at);
    const sheetAt = settings.some(({ isAxis }) => isAxis)
      ? sharedRuns(entries, run)
      : (row: number) => run(entries[row]!);
    return entries.map((entry, row) => {
      let sheet;
      try {
        sheet = entry && sheetAt(row);
      } catch {
        // It throws again if that case is ever shown.
      }
      if (!positions.has(sheet)) positions.set(sheet, positions.size);
      return positions.get(sheet)!;
    });
  }

  // The first runs show whether the factory reads the breakpoint at all.
  const first = positionsAt();
  const present = windowKeys.has(BREAKPOINT) && (window ?? scope.store.viewport.now()).breakpoint;
  const byWidth =
    present === false
      ? [first]
      : breakpoints.map(([name]) => (name === present ? first : positionsAt(name)));
  return {
    sheets: [...positions.keys()],
    choose: (values) => chooseByWidth(byWidth.map((rows) => choose(rows.map((i) => values[i]!)))),
  };
}
