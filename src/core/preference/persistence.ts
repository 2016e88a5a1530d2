import type { Tokens } from '../base/values';
import { attempt, createWriter, type KeyValueStorage, type Storages } from './storage';
import { encode } from './storedFormat';

export interface Listener {
  onPageRead(stored: unknown, isFromTab?: boolean): void;
  onAnswer(stored: unknown): void;
  /** There is no answer left for the first frame to wait for. */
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
  const write = createWriter(primary, key, onError);
  let pageText: unknown = null;
  let last: Due = { record: {}, isRead: false, pageSaves: 0, storageSaves: 0 };

  function readPage(isFromTab?: boolean) {
    const before = pageText;
    if (local)
      attempt(
        () => local.getItem(key),
        (text) => (pageText = text),
        onError,
      );
    const isNew = pageText !== before;
    if (isNew) listener.onPageRead(pageText, isFromTab);
    return isNew;
  }

  function read(storage: KeyValueStorage, onSettled?: () => void) {
    attempt(
      () => storage.getItem(key),
      (stored) => {
        listener.onAnswer(stored);
        onSettled?.();
      },
      (error) => {
        onError(error);
        onSettled?.();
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
      // A save that fell due before the answer has been waiting for it.
      const done = due.isRead && !before.isRead ? 0 : before.storageSaves;
      if (!primary || due.storageSaves === done) return;
      if (due.isRead) write(encode(due.record));
      // The first read failed or hangs, so each choice tries it again.
      else read(primary);
    },
  };
}
