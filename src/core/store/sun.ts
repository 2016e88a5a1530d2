import { fail, quote } from '../base/errors';
import type { Scheme } from '../themes/look';
import type { Storages } from '../preference/storage';

/** What enables the mode `'sun'`; from `followSun()` in `react-native-livery/sun`. */
export interface Sun {
  readonly kind: 'sun';
  /** @internal */
  connect(host: SunHost): SunClock;
  /**
   * An expression for the boot script that is true at night.
   * @internal
   */
  bootExpression(storageKey: string | null): string;
}

export interface SunHost {
  storageKey: string;
  storages: Storages;
  /** The stored place has been read, or cannot be. */
  onLoaded(): void;
  /** `isLive` is false for a change that the person did not see happen. */
  onChange(isLive: boolean): void;
  onError(error: unknown): void;
}

export interface SunClock {
  scheme(): Scheme;
  /** It keeps time only while the mode is in use, and asks for the place only if it was chosen. */
  follow(isInUse: boolean, isChosen: boolean): void;
  /** Forgets the place. Resolves once storage has been written. */
  forget(): Promise<void>;
}

export function checkSun(sun: Sun | undefined): void {
  if (sun && !sun.connect) fail(`sun is ${quote(sun)}. Pass the result of followSun().`);
}
