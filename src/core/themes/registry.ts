import { memoByObject } from '../base/memo';
import { checkPalette, checkTheme } from './checkPalette';
import type { Look, Palette, ThemeEntry } from './look';
import { merge, patchEntry, type AnyPatch } from './merge';

const HISTORY = 24;

export type ThemeEntries = readonly ThemeEntry[];

/** The palettes and run-time patches of an instance. Each change makes a new one. */
export interface Registry {
  /** Every theme, patched. */
  readonly entries: ThemeEntries;
  readonly originals: ReadonlyMap<string, ThemeEntries>;
  /** Kept for the palettes that are registered later. */
  readonly patches: readonly AnyPatch[];
  /** The first few registries, so that hydration can go back to the one that the server had. */
  readonly history: Registry[];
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

function applyChecked(entry: ThemeEntry, patch: AnyPatch) {
  const patched = patchEntry(entry, patch);
  if (patched !== entry) checkTheme(patched, entry);
  return patched;
}

function revise(registry: Registry, changes: Partial<Registry>, entries: ThemeEntries): Registry {
  const old = registry.entries;
  const isSame = entries.length === old.length && entries.every((one, i) => one === old[i]);
  const next = { ...registry, ...changes, entries: isSame ? old : entries };
  if (!isSame && next.history.length < HISTORY) next.history.push(next);
  return next;
}

export const emptyRegistry = (): Registry => ({
  entries: [],
  originals: new Map(),
  patches: [],
  history: [],
});

export function withPalette(registry: Registry, name: string, palette: Palette): Registry {
  const added = checkPalette(name, palette, registry.originals.get('default')?.[0]);
  const patched = added.map((entry) => registry.patches.reduce(applyChecked, entry));
  const originals = new Map(registry.originals).set(name, added);
  const entries = [...originals.keys()].flatMap((key) =>
    key === name ? patched : registry.entries.filter(({ look }) => look.palette === key),
  );
  return revise(registry, { originals }, entries);
}

export function withPatch(registry: Registry, patch: AnyPatch): Registry {
  const entries = registry.entries.map((entry) => applyChecked(entry, patch));
  const patches = [...registry.patches];
  // Object patches in a row fold into one, so a slider that sends thousands costs no memory.
  const folds = typeof patch === 'object' && typeof patches.at(-1) === 'object';
  patches.push(folds ? merge(patches.pop()!, patch) : patch);
  return revise(registry, { patches }, entries);
}

export const withoutPatches = (registry: Registry): Registry =>
  revise(registry, { patches: [] }, [...registry.originals.values()].flat());
