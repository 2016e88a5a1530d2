import { isPlain } from '../core/base/values';
import { attempt, readObject } from '../core/preference/storage';
import { parse } from '../core/preference/storedFormat';
import { writerFor } from '../core/preference/writer';
import type { SunHost } from '../core/store/sun';

/** As read from storage, so any field may be missing or broken. */
export interface PlaceRecord {
  latitude?: unknown;
  longitude?: unknown;
  /** The time zone in which the place was found. In another, the person has travelled. */
  zone?: unknown;
  /** When `getLocation` was last called, whatever it answered. */
  askedAt?: unknown;
}

export interface StoredPlace {
  read(onRead: (record?: PlaceRecord) => void): void;
  /** Lays these fields over what is stored. */
  save(change: PlaceRecord): void;
  erase(): Promise<void>;
  /** Whether another tab has erased the place since the last call. */
  wasErasedElsewhere(): boolean;
}

export const placeKey = (storageKey: string): string => `${storageKey}.sun`;

export function createStoredPlace({ storageKey, storages, onError }: SunHost): StoredPlace {
  const key = placeKey(storageKey);
  const writer = writerFor(storages, key, onError);
  let isErased = false;

  function lookAtPage() {
    attempt(
      () => storages.local?.getItem(key),
      (text) => (isErased = text === ''),
      // Reading and writing report a storage that fails.
      () => {},
    );
    return isErased;
  }

  lookAtPage();
  return {
    read: (onRead) => readObject(storages, key, onRead, onError),
    save(change) {
      writer.write((stored) => {
        const record = parse(stored);
        return JSON.stringify({ v: 1, ...(isPlain(record) && record), ...change });
      });
      lookAtPage();
    },
    erase() {
      writer.write('');
      lookAtPage();
      return writer.settled();
    },
    wasErasedElsewhere() {
      const wasErased = isErased;
      return lookAtPage() && !wasErased;
    },
  };
}
