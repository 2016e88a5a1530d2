import { mapValues, type Tokens } from '../base/values';
import { attempt, type Storages } from './storage';
import { encode, joinRecords } from './storedFormat';
import { createWriter, joinWriters, type Edit } from './writer';

export interface Reading {
  record: Tokens;
  isMigrated?: boolean;
}

export interface Host {
  interpret(stored: unknown): Reading;
  onPageRead(reading: Reading, isFromTab?: boolean): void;
  /** The app's storage has answered for the first time. */
  onAnswer(record: Tokens): void;
  /** There is no answer left for the first frame to wait for. */
  onSettled(): void;
  /** A reset is about to be written over this record. */
  onErasing(record: Tokens): void;
}

/** The part of the store's state that says what to write. Each new object is written once. */
export interface Due {
  /** Fields to lay over whatever each storage holds. */
  readonly save?: { readonly fields: Tokens; readonly isReset?: boolean };
  /** A record that the page's `localStorage` lacks, and that the boot script needs. */
  readonly pageCopy?: Tokens;
}

/** Carries the preference to and from storage. What it holds is the store's to decide. */
export interface Persistence {
  load(): void;
  /** Returns whether the page's `localStorage` held something new. */
  readPage(isFromTab?: boolean): boolean;
  /** Writes what has become due since the last call. */
  save(due: Due): void;
  settled(): Promise<void>;
}

export function createPersistence(
  key: string,
  { primary, local }: Storages,
  onError: (error: unknown) => void,
  host: Host,
): Persistence {
  /** The page's text as the store knows it, or `undefined` if the store has missed a change. */
  let pageText: unknown = null;
  let otherTabsRecord: Tokens | undefined;
  let hasAnswered = false;
  let last: Due = {};

  const page = createWriter(
    local && {
      ...local,
      setItem(key, text) {
        local.setItem(key, text);
        if (pageText !== undefined) pageText = text;
      },
    },
    key,
    onError,
    (stored) => {
      if (stored !== pageText) pageText = undefined;
    },
  );
  const both = joinWriters([page, createWriter(primary, key, onError, hearAnswer)]);

  function hearAnswer(stored: unknown) {
    if (hasAnswered) return;
    hasAnswered = true;
    host.onAnswer(host.interpret(stored).record);
  }

  function editFor({ fields, isReset }: NonNullable<Due['save']>): Edit {
    const seen = otherTabsRecord;
    return (stored) => {
      const { record } = host.interpret(stored);
      if (isReset) host.onErasing(record);
      // What another tab has written while this edit waited is newer.
      const newest =
        seen === otherTabsRecord ? fields : mapValues(fields, (_, name) => otherTabsRecord![name]);
      return encode(joinRecords(record, newest));
    };
  }

  function readPage(isFromTab?: boolean) {
    const before = pageText;
    if (local)
      attempt(
        () => local.getItem(key),
        (text) => (pageText = text),
        onError,
      );
    if (pageText === before) return false;
    const reading = host.interpret(pageText);
    if (isFromTab) otherTabsRecord = reading.record;
    host.onPageRead(reading, isFromTab);
    return true;
  }

  return {
    readPage,
    settled: both.settled,
    load() {
      if (readPage() || !primary) host.onSettled();
      if (!primary) return;
      attempt(
        () => primary.getItem(key),
        (stored) => {
          hearAnswer(stored);
          host.onSettled();
        },
        (error) => {
          onError(error);
          host.onSettled();
        },
      );
    },
    save({ save, pageCopy }) {
      const before = last;
      last = { save, pageCopy };
      if (pageCopy && pageCopy !== before.pageCopy) page.write(editFor({ fields: pageCopy }));
      if (save && save !== before.save) both.write(editFor(save));
    },
  };
}
