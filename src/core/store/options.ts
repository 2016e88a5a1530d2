import type { ThemeState } from './snapshot';
import type { Look } from '../themes/look';
import type { Preference } from '../preference/preference';
import type { ThemeStorage } from '../preference/storage';
import type { Sun } from './sun';
import type { Transition } from './transition';

export interface StoreOptions<Theme = object, Name extends string = string> {
  /** Web: also publishes each token to plain CSS, as `--colors-on-primary`. */
  cssVariables?: boolean | { prefix?: string };
  /** Used until the person chooses. */
  defaultPreference?: Partial<Preference<Name>>;
  /** Where the preference is kept. `null` keeps nothing, not even in `localStorage`. */
  storage?: ThemeStorage | null;
  /** Default: `'livery'`. */
  storageKey?: string;
  /** Whether native alerts and keyboards, and the web's `<html>`, follow the look. Default: true. */
  syncPlatform?: boolean;
  /** From `followSun()`; enables the mode `'sun'`. */
  sun?: Sun;
  /** The default transition. */
  transition?: Transition | null;
  /** Called once for each change of look or preference, whatever caused it. */
  onChange?(state: ThemeState<Theme, Name>, previous: ThemeState<Theme, Name>): void;
  onTransitionStart?(look: Look<Name>): void;
  onTransitionEnd?(look: Look<Name>): void;
  /** Hears of storage, location and animation failures. Default: one warning in development. */
  onError?(error: unknown): void;
}

export const storageKeyOf = (options: StoreOptions): string => options.storageKey ?? 'livery';

/** A component library's instance stores nothing unless it is given a storage. */
export const isStored = ({ storage, syncPlatform }: StoreOptions): boolean =>
  storage === undefined ? syncPlatform !== false : !!storage;
