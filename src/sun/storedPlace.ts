import { attempt, type Storages } from '../core/preference/storage';

/** As read from storage, so any field may be missing or broken. */
export interface PlaceRecord {
  latitude?: unknown;
  longitude?: unknown;
  /** The time zone in which the place was found. In another, the person has travelled. */
  zone?: unknown;
  /** When `getLocation` was last called, whatever it answered. */
  askedAt?: unknown;
}

export const placeKey = (storageKey: string): string => `${storageKey}.sun`;

/** Returns the function that saves a record. Writes wait for each other, so they land in order. */
export function createPlaceWriter(
  { local, primary }: Storages,
  key: string,
  onError: (error: unknown) => void,
): (record: PlaceRecord) => void {
  let written: Promise<unknown> = Promise.resolve();
  return (record) => {
    const text = JSON.stringify({ v: 1, ...record });
    attempt(
      () => local?.setItem(key, text),
      () => {},
      onError,
    );
    written = written.then(() => primary?.setItem(key, text)).catch(onError);
  };
}
