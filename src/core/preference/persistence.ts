import { attempt, PATIENCE, type KeyValueStorage } from './storage';
import { decode, encode } from './storedFormat';
import type { Tokens } from '../base/values';

export interface Storages {
  /** The app's `storage` option. */
  primary?: KeyValueStorage;
  /** The browser's `localStorage`, which the boot script reads. */
  local?: KeyValueStorage;
}

/** The person's choice, and its way to and from storage. */
export interface Persistence {
  record(): Tokens;
  /** Calls `onSettled`, maybe at once and maybe twice, when there is nothing more to wait for. */
  load(onSettled: () => void): void;
  choose(change: Tokens): void;
  /** Takes over what another tab chose. It never writes, or two tabs would loop. */
  syncWithLocal(): void;
}

export function createPersistence(
  key: string,
  { primary, local }: Storages,
  palettes: () => readonly string[],
  onChange: () => void,
  onError: (error: unknown) => void,
): Persistence {
  let record: Tokens = {};
  // Newer than any answer that is still on its way.
  let chosen: Tokens = {};
  let localText: unknown = null;
  let isRead = false;
  let needsWrite = false;
  let writeTimer: ReturnType<typeof setTimeout> | undefined;

  function readLocal() {
    const before = localText;
    if (local)
      attempt(
        () => local.getItem(key),
        (text) => (localText = text),
        onError,
      );
    if (localText !== before) record = decode(localText, palettes());
    return localText !== before;
  }

  function writeLocal() {
    const text = encode(record);
    if (local)
      attempt(
        () => local.setItem(key, text),
        () => (localText = text),
        onError,
      );
  }

  function read(storage: KeyValueStorage, onSettled?: () => void) {
    attempt(
      () => storage.getItem(key),
      (stored) => {
        if (!isRead) {
          isRead = true;
          const before = encode(record);
          record = { ...record, ...decode(stored, palettes()), ...chosen };
          // Otherwise every load would start in the stale look.
          if (encode(record) !== before) writeLocal();
          write(storage);
        }
        (onSettled ?? onChange)();
      },
      (error) => {
        onError(error);
        onSettled?.();
      },
    );
  }

  /** One write at a time, so that they land in order. One that hangs holds up the next only so long. */
  function write(storage: KeyValueStorage) {
    if (!needsWrite || writeTimer !== undefined) return;
    needsWrite = false;
    const text = encode(record);
    const next = () => {
      clearTimeout(timer);
      if (writeTimer === timer) writeTimer = undefined;
      needsWrite ||= text !== encode(record);
      write(storage);
    };
    const timer = (writeTimer = setTimeout(next, PATIENCE));
    attempt(
      () => storage.setItem(key, text),
      next,
      (error) => {
        onError(error);
        next();
      },
    );
  }

  return {
    record: () => record,
    load(onSettled) {
      if (readLocal() || !primary) onSettled();
      if (primary) read(primary, onSettled);
    },
    choose(change) {
      chosen = { ...chosen, ...change };
      record = { ...record, ...change };
      writeLocal();
      needsWrite = true;
      // Writing before a read has succeeded would wipe the fields that were not chosen now.
      if (primary) (isRead ? write : read)(primary);
    },
    syncWithLocal() {
      if (!readLocal()) return;
      chosen = record;
      onChange();
    },
  };
}
