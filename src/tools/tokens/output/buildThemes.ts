import { fail } from '../../../core/base/errors';
import type { Look, ThemeEntry } from '../../../core/themes/look';
import { isEqual } from '../../../core/base/values';
import { isObject, obtain } from '../../collections';
import { describeBroken, isFatal, type Entry } from '../looks/compute';
import { describeLook } from '../looks/describe';
import { toKey } from '../names';
import { SKIP_BROKEN_HINT } from '../options';
import type { Report } from '../report';

export interface ComputedLook {
  readonly look: Look;
  readonly entries: readonly Entry[];
  /** For a look under a setting that is not at its default: `density=compact`. */
  readonly setting?: string;
}

const nameOf = ({ look, setting }: ComputedLook) =>
  describeLook(look) + (setting ? ` at ${setting}` : '');

/** One key of the theme. All looks share the tree, which is why they end with the same keys. */
interface Slot {
  children?: Map<string, Slot>;
  /** By the index of the look. */
  entries?: (Entry | undefined)[];
}

const MOST_FAULTS_SHOWN = 10;

/** `createTheming` lets styles differ in their keys, but not a style from a single value. */
const shapeOf = (value: unknown) =>
  isObject(value) ? ('timingFunction' in value ? 'transition' : 'style') : 'single';

export function refuseBrokenAliases(looks: readonly ComputedLook[]): void {
  const faults = new Map<string, { entry: Entry; look: ComputedLook }>();
  for (const look of looks) {
    for (const entry of look.entries)
      if (isFatal(entry)) obtain(faults, entry.token.id, () => ({ entry, look }));
  }
  if (!faults.size) return;
  const lines = [...faults.values()].slice(0, MOST_FAULTS_SHOWN).map(({ entry, look }) => {
    const where = looks.length > 1 ? ` (in ${nameOf(look)})` : '';
    return `${entry.token.file}: ${describeBroken(entry)}${where}.`;
  });
  if (faults.size > lines.length) lines.push(`And ${faults.size - lines.length} more.`);
  fail(
    `${lines.join('\n')}\nCorrect the alias, or add the file that defines its target. ${SKIP_BROKEN_HINT}`,
  );
}

function fillSlots(looks: readonly ComputedLook[], { skipped, warnings }: Report): Slot {
  const root: Slot = {};
  const keys = new Map<string, string>();
  const keyOf = (name: string) => keys.get(name) ?? keys.set(name, toKey(name)).get(name)!;
  const slots = new Map<readonly string[], Slot>();

  function slotAt(path: readonly string[]): Slot {
    let slot = root;
    for (const name of path)
      slot = obtain((slot.children ??= new Map<string, Slot>()), keyOf(name), () => ({}));
    return slot;
  }

  function put(slot: Slot, index: number, entry: Entry) {
    const { token, value } = entry;
    const rival = (slot.entries ??= [])[index];
    if (!rival) slot.entries[index] = entry;
    // Tailwind's `--color-x: var(--x)` is one colour under two names.
    else if (!token.css || !isEqual(rival.value, value)) {
      const key = (entry.isColor ? (token.colorPath ?? token.path) : token.path)
        .map(keyOf)
        .join('.');
      skipped.add(token.id, `collides with ${rival.token.id}: both become ${key}. Rename one`);
    }
  }

  looks.forEach(({ entries }, index) => {
    for (const entry of entries) {
      const { token } = entry;
      if (entry.resolved.broken) skipped.add(token.id, describeBroken(entry));
      for (const { path, reason } of entry.skipped ?? []) skipped.add(path, reason);
      for (const { path, reason } of entry.warnings ?? []) warnings.add(path, reason);
      if (entry.value === undefined) continue;
      const path = entry.isColor ? (token.colorPath ?? token.path) : token.path;
      put(
        obtain(slots, path, () => slotAt(path)),
        index,
        entry,
      );
    }
  });

  // A token that is also a group becomes that group's DEFAULT.
  for (const slot of slots.values()) {
    const { children, entries } = slot;
    if (!children || !entries) continue;
    const own = children.get('DEFAULT') ?? {};
    entries.forEach((entry, index) => put(own, index, entry!));
    slot.children = new Map([['DEFAULT', own], ...children]);
    slot.entries = undefined;
  }
  return root;
}

/** For each look, the indexes of all looks, nearest first. The scheme matters most. */
function rankNeighbours(looks: readonly ComputedLook[]): number[][] {
  return looks.map(({ look, setting }) => {
    const distances = looks.map(
      ({ look: other, setting: otherSetting }) =>
        4 * +(look.scheme !== other.scheme) +
        2 * +(look.palette !== other.palette) +
        +(look.contrast !== other.contrast) +
        0.5 * +(setting !== otherSetting),
    );
    return [...looks.keys()].sort((a, b) => distances[a]! - distances[b]!);
  });
}

/** One theme for each look. A token that a look lacks is taken from the nearest look that has it. */
export function buildThemes(
  looks: readonly ComputedLook[],
  report: Report,
): { entries: ThemeEntry[]; count: number } {
  const neighbours = rankNeighbours(looks);
  const names = looks.map(nameOf);
  let count = 0;

  function valuesOf({ children, entries = [] }: Slot): unknown[] {
    if (children) {
      const groups = looks.map((): Record<string, unknown> => ({}));
      for (const [key, child] of children) {
        valuesOf(child).forEach((value, index) => (groups[index]![key] = value));
      }
      return groups;
    }
    count++;
    const model = entries.find(Boolean)!;
    entries.forEach((entry, index) => {
      if (!entry || shapeOf(entry.value) === shapeOf(model.value)) return;
      report.skipped.add(entry.token.id, `in ${names[index]} it is another kind of value`);
      entries[index] = undefined;
    });
    let borrowed: string[] | undefined;
    const values = looks.map((_, index) => {
      if (entries[index]) return entries[index].value;
      const donor = neighbours[index]!.find((other) => entries[other])!;
      (borrowed ??= []).push(`${names[index]} (took ${names[donor]}'s value)`);
      return entries[donor]!.value;
    });
    if (borrowed) report.warnings.add(model.token.id, `is missing from ${borrowed.join(', ')}`);
    return values;
  }

  const root = fillSlots(looks, report);
  const themes = root.children ? valuesOf(root) : [];
  return {
    count,
    entries: looks.map(({ look }, index) => ({ look, theme: themes[index] as object })),
  };
}
