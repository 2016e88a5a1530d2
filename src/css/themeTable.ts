import type { Scope } from '../core/store/scope';
import type { Themes } from '../core/store/snapshot';
import { entryFor } from '../core/themes/buildTheme';
import type { ThemeEntry } from '../core/themes/look';
import { lookGrid, type LookGrid } from './lookGrid';

/** Every theme that a scope can show with no render. */
export interface ThemeTable {
  readonly grid: LookGrid;
  /** One for each row of the grid. There is none where the scope's override throws. */
  readonly entries: readonly (ThemeEntry | undefined)[];
}

export function themeTable(id: string, { registry, fixed }: Themes, scope?: Scope): ThemeTable {
  const grid = lookGrid(id, registry, scope);
  const entries = grid.looks.map((look) => {
    try {
      const entry = entryFor(registry, { ...look, settings: { ...fixed, ...look.settings } });
      return scope?.patch(entry) ?? entry;
    } catch {
      // It throws again if that look is ever shown.
    }
  });
  return { grid, entries };
}
