import type { Snapshot } from './snapshot';
import type { Contrast, Scheme } from '../themes/look';
import type { KeyValueStorage } from '../preference/storage';

/** Makes React Native's `useColorScheme()` give this scheme, or with none, the OS's again. */
export type SetAppearance = (scheme: Scheme | undefined) => void;

/** All that the store needs from a phone or a browser. */
export interface Device {
  /** Tells this instance's CSS names from those of others on the page. */
  readonly id: string;
  readonly isWeb?: boolean;
  /** True in a test's imitation of a browser, such as jsdom, which does not work out `var()`. */
  readonly lacksCssVariables?: boolean;
  /** True on a server, where the store stays idle until it is used outside a render. */
  readonly isServer?: boolean;
  /** The revision of the server's themes, if a boot script has said. */
  readonly serverRevision?: number;
  readonly localStorage?: KeyValueStorage;
  /** The Content Security Policy nonce that a provider was given. */
  nonce?: string;
  readonly scheme: Scheme;
  readonly contrast: Contrast;
  readonly isPrinting?: boolean;
  /** Starts following the OS. `isLive` is false for a change that the person did not see happen. */
  connect(onChange: (isLive: boolean) => void, onLocalStorageChange: () => void): void;
  /** Brings the platform in step. A retired instance leaves alone what instances share. */
  show(snapshot: Snapshot, reason?: 'start' | 'mount' | 'retired'): void;
  /** The person chose the mode that they had, perhaps because the platform is not showing it. */
  insist?(): void;
}
