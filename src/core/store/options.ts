import type { ThemeState } from './snapshot';
import type { Look } from '../themes/look';
import type { MigratedPreference, PreferenceChange } from '../preference/preference';
import type { ThemeStorage } from '../preference/storage';
import type { Sun } from './sun';
import type { Transition } from './transition';

export interface CssVariablesOptions {
  /** Starts every name: `'app'` gives `--app-colors-primary`. */
  prefix?: string;
  /** Writes colours as bare channels, and adds short names, for Tailwind 3's `hsl(var(--primary))`. */
  channels?: 'hsl' | 'rgb';
}

export interface StoreOptions<Theme = object, Name extends string = string, Settings = unknown> {
  /** Web: also publishes each token to plain CSS, as `--colors-on-primary`. */
  cssVariables?: boolean | CssVariablesOptions;
  /** Used until the person chooses. */
  defaultPreference?: PreferenceChange<Name, Settings>;
  /** Turns a stored value that is not Livery's (parsed, if it is JSON) into a choice, or into nothing. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- typed as JSON.parse types it
  migrate?(stored: any): MigratedPreference<Name, Settings> | null | undefined | void;
  /** Where the preference is kept. `null` keeps nothing, not even in `localStorage`. */
  storage?: ThemeStorage | null;
  /** Default: `'livery'`. */
  storageKey?: string;
  /** Whether native alerts and keyboards, and the web's `<html>`, follow the look. Default: true. */
  syncPlatform?: boolean;
  /** `SafeAreaInsetsContext` of react-native-safe-area-context. It lets a sheet read `insets`. */
  insets?: { readonly Provider: unknown; readonly Consumer: unknown };
  /** From `followSun()`; enables the mode `'sun'`. */
  sun?: Sun;
  /** The default transition. */
  transition?: Transition | null;
  /** Called once for each change of look or preference, whatever caused it. */
  onChange?(
    state: ThemeState<Theme, Name, Settings>,
    previous: ThemeState<Theme, Name, Settings>,
  ): void;
  onTransitionStart?(look: Look<Name>): void;
  onTransitionEnd?(look: Look<Name>): void;
  /** Hears of storage, location and animation failures. Default: one warning in development. */
  onError?(error: unknown): void;
}

export const storageKeyOf = (options: StoreOptions): string => options.storageKey ?? 'livery';

/** A component library's instance stores nothing unless it is given a storage. */
export const isStored = ({ storage, syncPlatform }: StoreOptions): boolean =>
  storage === undefined ? syncPlatform !== false : !!storage;
