import { checkPalette, checkTheme } from './checkPalette';
import type { Look, Palette, ThemeEntry } from './look';
import { merge, patchEntry, type AnyPatch } from './merge';

const HISTORY = 24;

export type ThemeEntries = readonly ThemeEntry[];

/** The palettes and run-time patches of an instance. A call that throws changes nothing. */
export interface Registry {
  /** Every theme, patched. A new array after each change. */
  entries(): ThemeEntries;
  /** The first few values of `entries`, so that hydration can go back to the one the server had. */
  readonly history: readonly ThemeEntries[];
  register(name: string, palette: Palette): void;
  update(patch: AnyPatch): void;
  reset(): void;
}

export const paletteNames = (entries: ThemeEntries): string[] => [
  ...new Set(entries.map(({ look }) => look.palette)),
];

/** The theme that comes closest to `wanted`. The scheme counts for more than the contrast. */
export function nearest(entries: ThemeEntries, wanted: Look): ThemeEntry {
  let best = entries[0]!;
  let bestScore = -1;
  for (const entry of entries) {
    const { scheme, palette, contrast } = entry.look;
    if (palette !== wanted.palette || (contrast === 'high' && wanted.contrast !== 'high')) continue;
    const score = (scheme === wanted.scheme ? 2 : 0) + (contrast === wanted.contrast ? 1 : 0);
    if (score > bestScore) [best, bestScore] = [entry, score];
  }
  return best;
}

export function createRegistry(): Registry {
  const originals = new Map<string, ThemeEntry[]>();
  // Kept for the palettes that are registered later.
  let patches: AnyPatch[] = [];
  let entries: ThemeEntries = [];
  const history: ThemeEntries[] = [];

  const applyChecked = (entry: ThemeEntry, patch: AnyPatch) => {
    const patched = patchEntry(entry, patch);
    if (patched !== entry) checkTheme(patched, entry);
    return patched;
  };
  const set = (next: ThemeEntries) => {
    if (next.length !== entries.length || next.some((one, i) => one !== entries[i])) {
      entries = next;
      if (history.length < HISTORY) history.push(next);
    }
  };

  return {
    entries: () => entries,
    history,
    register(name, palette) {
      const added = checkPalette(name, palette, originals.get('default')?.[0]);
      const patched = added.map((entry) => patches.reduce(applyChecked, entry));
      originals.set(name, added);
      set(
        [...originals.keys()].flatMap((key) =>
          key === name ? patched : entries.filter(({ look }) => look.palette === key),
        ),
      );
    },
    update(patch) {
      set(entries.map((entry) => applyChecked(entry, patch)));
      // Object patches in a row fold into one, so a slider that sends thousands costs no memory.
      const folds = typeof patch === 'object' && typeof patches.at(-1) === 'object';
      patches.push(folds ? merge(patches.pop()!, patch) : patch);
    },
    reset() {
      patches = [];
      set([...originals.values()].flat());
    },
  };
}
