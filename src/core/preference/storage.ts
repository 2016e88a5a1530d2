import { fail, quote } from '../base/errors';
import { isPlain, type Tokens } from '../base/values';
import { parse } from './storedFormat';

export type MaybePromise<Value> = Value | PromiseLike<Value>;

/** Anything shaped like AsyncStorage or `localStorage`, sync or async. */
export interface KeyValueStorage {
  getItem(key: string): MaybePromise<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  /** Expo's key-value store has this, and it is preferred. */
  getItemSync?(key: string): string | null | undefined;
}

/** The part of an MMKV instance that Livery uses. */
export interface MMKVStorage {
  getString(key: string): string | undefined;
  set(key: string, value: string): unknown;
}

export type ThemeStorage = KeyValueStorage | MMKVStorage;

export interface Storages {
  /** The app's `storage` option. */
  primary?: KeyValueStorage;
  /** The browser's `localStorage`, which the boot script reads. */
  local?: KeyValueStorage;
}

/** How long the app waits for storage before it goes on without it, in milliseconds. */
export const PATIENCE = 1000;

export function adaptStorage(storage: ThemeStorage): KeyValueStorage {
  const store = storage as KeyValueStorage & MMKVStorage;
  const get = store.getItemSync ?? store.getItem ?? store.getString;
  const set = store.setItem ?? store.set;
  if (!get || !set) {
    fail(
      `storage is ${quote(storage)} without getItem and setItem. Pass an object with both, an MMKV instance, or null.`,
    );
  }
  return { getItem: get.bind(store), setItem: set.bind(store) };
}

/** Calls something that may answer now or later, and may fail either way. */
export function attempt<Value>(
  action: () => MaybePromise<Value>,
  onAnswer: (value: Value) => void,
  onFailure: (error: unknown) => void,
): void {
  let result;
  try {
    result = action();
  } catch (error) {
    return onFailure(error);
  }
  const promise = result as PromiseLike<Value> | undefined;
  if (typeof promise?.then === 'function') promise.then(onAnswer, onFailure);
  else onAnswer(result as Value);
}

/**
 * Calls `onRead` once, with the first JSON object under `key`, if there is one. The page's own copy
 * comes first, since it answers at once and the boot script went by it.
 */
export function readObject(
  { local, primary }: Storages,
  key: string,
  onRead: (record?: Tokens) => void,
  onError: (error: unknown) => void,
): void {
  const storage = local ?? primary;
  if (!storage) return onRead();
  const tryNext = () => readObject(local ? { primary } : {}, key, onRead, onError);
  attempt(
    () => storage.getItem(key),
    (text) => {
      const record = parse(text);
      if (isPlain(record)) onRead(record);
      else tryNext();
    },
    (error) => {
      onError(error);
      tryNext();
    },
  );
}
