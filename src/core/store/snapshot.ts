import { isEqual } from '../base/values';
import type { PreferenceWith } from '../preference/preference';
import type { FullLook, Look, ThemeEntry } from '../themes/look';
import type { Registry } from '../themes/registry';

export interface ThemeState<
  Theme = object,
  Name extends string = string,
  Settings = unknown,
> extends Look<Name> {
  readonly theme: Theme;
  readonly preference: PreferenceWith<Name, Settings>;
  /** False until the stored choice has been read, and on a server. */
  readonly isHydrated: boolean;
  readonly isTransitioning: boolean;
}

/** The themes among which a page can switch with no render. */
export interface Themes {
  readonly registry: Registry;
  /** The values of the settings that are no axis. Each of these themes has them. */
  readonly fixed: FullLook['settings'];
  /** A slider is changing those values, so it is not worth building any theme but the one shown. */
  readonly isSliderDragging: boolean;
}

/** One moment of an instance, as the root or a scope sees it. */
export interface Snapshot {
  readonly state: ThemeState;
  readonly look: FullLook;
  readonly entry: ThemeEntry;
  readonly themes: Themes;
}

type Status = Pick<ThemeState, 'preference' | 'isHydrated' | 'isTransitioning'>;

export function themesOf(
  registry: Registry,
  { settings }: FullLook,
  isSliding: boolean,
  previous?: Themes,
): Themes {
  const names = registry.settings.flatMap(({ name, apply, isAxis }) =>
    apply && !isAxis ? name : [],
  );
  const fixed = Object.fromEntries(names.map((name) => [name, settings?.[name]]));
  const isSame = isEqual(fixed, previous?.fixed);
  const isSliderDragging = isSliding && (!isSame || previous!.isSliderDragging);
  return isSame &&
    previous!.registry === registry &&
    previous!.isSliderDragging === isSliderDragging
    ? previous!
    : { registry, fixed, isSliderDragging };
}

/** Builds a snapshot, reusing each part of `previous` that is unchanged. */
export function createSnapshot(
  { themes, look, entry }: Omit<Snapshot, 'state'>,
  { preference, isHydrated, isTransitioning }: Status,
  previous?: Snapshot,
): Snapshot {
  const old = previous?.state;
  if (old && isEqual(preference, old.preference)) preference = old.preference;
  let state = { ...entry.look, theme: entry.theme, preference, isHydrated, isTransitioning };
  const keys = Object.keys(state) as (keyof ThemeState)[];
  if (old && keys.every((key) => state[key] === old[key])) {
    if (previous.themes === themes) return previous;
    state = old;
  }
  return { state, look, entry, themes };
}
