import { createEmitter } from '../base/emitter';
import {
  attempt,
  PATIENCE,
  type KeyValueStorage,
  type MaybePromise,
  type Storages,
} from './storage';

/** A whole new text, or a function that makes one from what is stored when its turn comes. */
export type Edit = string | ((stored: unknown) => string);

export interface Writer {
  write(edit: Edit): void;
  /** Resolves once every edit so far has been written, has failed, or has been given up on. */
  settled(): Promise<void>;
}

/**
 * Writes under one key. Writes go one at a time, so that they land in order, and one that hangs
 * holds up the next only so long. An edit that could not be written goes along with the next.
 */
export function createWriter(
  storage: KeyValueStorage | undefined,
  key: string,
  onError: (error: unknown) => void,
  onRead?: (stored: unknown) => void,
): Writer {
  const idle = createEmitter();
  let edits: Edit[] = [];
  /** How many of `edits` the storage holds. It goes down when a late write lands on a newer one. */
  let saved = 0;
  let isDue = false;
  let unanswered = 0;
  /** The time limit of the call that is being waited for. */
  let waiting: ReturnType<typeof setTimeout> | undefined;
  let isReading = false;
  /** Counts the reads. Only the newest leads to a write. */
  let turn = 0;

  function call<Value>(action: () => MaybePromise<Value>, onAnswer: (value: Value) => void) {
    const release = () => {
      clearTimeout(timer);
      if (waiting === timer) waiting = undefined;
      flush();
    };
    const endWith =
      <Result>(handle: (result: Result) => void) =>
      (result: Result) => {
        handle(result);
        unanswered--;
        release();
      };
    const timer = (waiting = setTimeout(release, PATIENCE));
    unanswered++;
    attempt(action, endWith(onAnswer), endWith(onError));
  }

  function put(stored: unknown, from: number) {
    const count = edits.length;
    const apply = (text: unknown, edit: Edit) => (typeof edit === 'string' ? edit : edit(text));
    isDue = isReading = false;
    call(
      // At least one edit is due, so the result is a text.
      () => storage!.setItem(key, edits.slice(from).reduce(apply, stored) as string),
      () => {
        saved = count;
        isDue ||= saved < edits.length;
      },
    );
  }

  function flush() {
    if (waiting !== undefined) return;
    if (!isDue || saved === edits.length) {
      if (!unanswered) [edits, saved] = [edits.slice(saved), 0];
      return idle.emit();
    }
    isDue = false;
    const [ownTurn, savedBefore] = [++turn, saved];
    if (typeof edits.at(-1) === 'string') return put(null, saved);
    isReading = true;
    call(
      () => storage!.getItem(key),
      (stored) => {
        onRead?.(stored);
        // A late write may have landed before this read or after it.
        if (ownTurn === turn) put(stored, Math.min(savedBefore, saved));
      },
    );
  }

  return {
    write(edit) {
      if (!storage) return;
      edits.push(edit);
      isDue = true;
      // A read that began before this edit may be out of date, or may hang.
      if (isReading) waiting = undefined;
      flush();
    },
    settled: () =>
      new Promise((resolve) => {
        if (waiting === undefined) return resolve();
        const stop = idle.subscribe(() => resolve(stop()));
      }),
  };
}

/** One writer for several storages, each of which edits its own copy. */
export const joinWriters = (writers: Writer[]): Writer => ({
  write: (edit) => writers.forEach((one) => one.write(edit)),
  settled: () => Promise.all(writers.map((one) => one.settled())).then(() => {}),
});

export const writerFor = (
  { local, primary }: Storages,
  key: string,
  onError: (error: unknown) => void,
): Writer => joinWriters([local, primary].map((one) => createWriter(one, key, onError)));
