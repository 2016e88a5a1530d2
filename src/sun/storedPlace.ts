import { attempt, type Storages } from '../core/preference/storage';
import { isPlain } from '../core/base/values';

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

function decode(text: unknown): PlaceRecord | undefined {
  try {
    const record: unknown = typeof text === 'string' ? JSON.parse(text) : text;
    return isPlain(record) ? record : undefined;
  } catch {
    return undefined;
  }
}

/** Calls `onRead` once. The page's own copy comes first, since the boot script went by it. */
export function readPlace(
  { local, primary }: Storages,
  key: string,
  onRead: (record: PlaceRecord) => void,
  onError: (error: unknown) => void,
): void {
  const storage = local ?? primary;
  if (!storage) return onRead({});
  const tryNext = () => readPlace(local ? { primary } : {}, key, onRead, onError);
  attempt(
    () => storage.getItem(key),
    (text) => {
      const record = decode(text);
      if (record) onRead(record);
      else tryNext();
    },
    (error) => {
      onError(error);
      tryNext();
    },
  );
}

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
