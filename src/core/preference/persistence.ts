import type { Tokens } from '../base/values';
import { attempt, PATIENCE, type KeyValueStorage, type Storages } from './storage';
import { decode, encode } from './storedFormat';

export interface Listener {
  palettes(): readonly string[];
  onPageRead(record: Tokens, isFromTab?: boolean): void;
  onAnswer(record: Tokens): void;
  /** There is nothing more for the first frame to wait for. */
  onSettled(): void;
}

/** The part of the store's state that says what to write, and when. */
export interface Due {
  record: Tokens;
  isRead: boolean;
  pageSaves: number;
  storageSaves: number;
}

/** Carries the preference to and from storage. What it holds is the store's to decide. */
export interface Persistence {
  load(): void;
  /** Returns whether the page's `localStorage` held something new. */
  readPage(isFromTab?: boolean): boolean;
  /** Writes what has become due since the last call. */
  save(due: Due): void;
}

export function createPersistence(
  key: string,
  { primary, local }: Storages,
  onError: (error: unknown) => void,
  listener: Listener,
): Persistence {
  let pageText: unknown = null;
  let last: Due = { record: {}, isRead: false, pageSaves: 0, storageSaves: 0 };
  let written = 0;
  let writeTimer: ReturnType<typeof setTimeout> | undefined;

  function readPage(isFromTab?: boolean) {
    const before = pageText;
    if (local)
      attempt(
        () => local.getItem(key),
        (text) => (pageText = text),
        onError,
      );
    const isNew = pageText !== before;
    if (isNew) listener.onPageRead(decode(pageText, listener.palettes()), isFromTab);
    return isNew;
  }

  function read(storage: KeyValueStorage, onSettled?: () => void) {
    attempt(
      () => storage.getItem(key),
      (stored) => {
        listener.onAnswer(decode(stored, listener.palettes()));
        onSettled?.();
      },
      (error) => {
        onError(error);
        onSettled?.();
      },
    );
  }

  /** One write at a time, so that they land in order. One that hangs holds up the next only so long. */
  function write(storage: KeyValueStorage, isOutdated?: boolean) {
    if (isOutdated) written = -1;
    if (writeTimer !== undefined || written === last.storageSaves) return;
    written = last.storageSaves;
    const text = encode(last.record);
    const next = () => {
      clearTimeout(timer);
      if (writeTimer === timer) writeTimer = undefined;
      write(storage, text !== encode(last.record));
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
    readPage,
    load() {
      if (readPage() || !primary) listener.onSettled();
      if (primary) read(primary, listener.onSettled);
    },
    save(due) {
      const before = last;
      last = due;
      if (local && due.pageSaves !== before.pageSaves) {
        const text = encode(due.record);
        attempt(
          () => local.setItem(key, text),
          () => (pageText = text),
          onError,
        );
      }
      if (!primary) return;
      if (due.isRead) write(primary);
      // The first read failed or hangs, so each choice tries it again.
      else if (due.storageSaves !== before.storageSaves) read(primary);
    },
  };
}
