import type { Look, ThemeEntry } from '../themes/look';
import type { Preference } from '../preference/preference';
import type { ThemeEntries } from '../themes/registry';
import { isEqual } from '../base/values';

export interface ThemeState<Theme = object, Name extends string = string> extends Look<Name> {
  readonly theme: Theme;
  readonly preference: Preference<Name>;
  /** False until the stored choice has been read, and on a server. */
  readonly isHydrated: boolean;
  readonly isTransitioning: boolean;
}

/** One moment of an instance, as the root or a scope sees it. */
export interface Snapshot {
  readonly state: ThemeState;
  readonly entry: ThemeEntry;
  /** The root's themes at that moment. */
  readonly entries: ThemeEntries;
}

type Status = Pick<ThemeState, 'preference' | 'isHydrated' | 'isTransitioning'>;

/** Builds a snapshot, reusing each part of `previous` that is unchanged. */
export function createSnapshot(
  entries: ThemeEntries,
  entry: ThemeEntry,
  { preference, isHydrated, isTransitioning }: Status,
  previous?: Snapshot,
): Snapshot {
  const old = previous?.state;
  if (old && isEqual(preference, old.preference)) preference = old.preference;
  let state = { ...entry.look, theme: entry.theme, preference, isHydrated, isTransitioning };
  const keys = Object.keys(state) as (keyof ThemeState)[];
  if (old && keys.every((key) => state[key] === old[key])) {
    if (previous.entries === entries) return previous;
    state = old;
  }
  return { state, entry, entries };
}
