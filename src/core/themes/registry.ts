import { memoByObject } from '../base/memo';
import { checkPalette, checkThemes } from './checkPalette';
import type { Look, Palette, ThemeEntry } from './look';
import type { AnyPatch } from './merge';
import type { Setting } from './settings';

export type ThemeEntries = readonly ThemeEntry[];

/** Names with their least widths, narrowest first. */
export type Breakpoints = readonly (readonly [name: string, width: number])[];

/** All that an instance's themes and sheets are made from. Each change makes a new registry. */
export interface Registry {
  readonly palettes: Readonly<Record<string, Palette>>;
  /** The themes of those palettes, before any setting or patch. */
  readonly entries: ThemeEntries;
  readonly settings: readonly Setting[];
  readonly breakpoints: Breakpoints;
  readonly hasStrictKeys: boolean;
  /** From `updateTheme`. */
  readonly patches: readonly AnyPatch[];
  /** What those patches made of each theme so far. */
  readonly patched: WeakMap<ThemeEntry, ThemeEntry>;
  onError(error: unknown): void;
}

export const paletteNames: (entries: ThemeEntries) => string[] = /* @__PURE__ */ memoByObject(
  (entries: ThemeEntries) => [...new Set(entries.map(({ look }) => look.palette))],
);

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

/** Adds or replaces palettes. The first theme of all sets the keys. */
export function withPalettes(registry: Registry, palettes: [string, Palette][]): Registry {
  const added = palettes.flatMap(([name, palette]) => checkPalette(name, palette));
  const names = paletteNames([...registry.entries, ...added]);
  const entries = names.flatMap((name) =>
    (paletteNames(added).includes(name) ? added : registry.entries).filter(
      ({ look }) => look.palette === name,
    ),
  );
  checkThemes(added, registry.hasStrictKeys ? (registry.entries[0] ?? added[0]) : undefined);
  const all = Object.fromEntries([...Object.entries(registry.palettes), ...palettes]);
  return { ...registry, entries, palettes: all };
}

export const withoutPalette = (registry: Registry, name: string): Registry => ({
  ...registry,
  entries: registry.entries.filter(({ look }) => look.palette !== name),
  palettes: Object.fromEntries(Object.entries(registry.palettes).filter(([key]) => key !== name)),
});
