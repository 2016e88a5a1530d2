import { fail, quote } from '../../core/base/errors';
import { memoByObject } from '../../core/base/memo';
import { isEqual, isPlain, type Tokens } from '../../core/base/values';
import type { Store } from '../../core/store/store';
import type { ThemeEntry } from '../../core/themes/look';
import {
  createSheetCache,
  EDGES,
  INSETS,
  PROP_NAMES,
  watchProps,
  watchSurroundings,
  WINDOW,
  type Place,
} from './reads';
import type { Factory, Sheet } from './sheet';

export interface LiteralSheet {
  sheet: Sheet;
  /** What the factory read. */
  keys: readonly string[];
}

/** What is known of a factory, whatever its theme. */
export interface FactoryNotes {
  /** What its style functions have read of the window, after it had returned. Each addition makes a new list. */
  lateKeys: readonly string[];
}

export const notesOn: (factory: Factory) => FactoryNotes = /* @__PURE__ */ memoByObject(() => ({
  lateKeys: [],
}));

const cacheOf = memoByObject(() => memoByObject(createSheetCache<LiteralSheet>));

/** Whether a sheet holds code that can read the factory's arguments later. */
const holdsFunction = (value: unknown, depth = 3): boolean =>
  typeof value === 'function' ||
  (depth > 0 &&
    (isPlain(value) || Array.isArray(value)) &&
    Object.values(value).some((one) => holdsFunction(one, depth - 1)));

/** `next`, with every style that equals its counterpart in `previous` being that very object. */
function reuseStyles(next: Sheet, previous: Sheet | undefined): Sheet {
  if (!previous) return next;
  if (isEqual(next, previous)) return previous;
  const reused = { ...next };
  for (const name of Object.keys(next)) {
    if (isEqual(next[name], previous[name])) reused[name] = previous[name]!;
  }
  return reused;
}

/** Runs a factory on real values, once for each theme and each set of the things that it reads. */
export function literalSheet(
  store: Store,
  factory: Factory,
  entry: ThemeEntry,
  props: Tokens,
  place: Place,
  previous?: Sheet,
): LiteralSheet {
  const notes = notesOn(factory);
  const cache = cacheOf(entry)(notes.lateKeys);
  let literal = cache.get(props, place);
  if (literal) return literal;

  const keys = new Set(notes.lateKeys);
  function onRead(key: string) {
    if (!literal) return keys.add(key);
    const isOfPlace = key[0] === WINDOW || key[0] === INSETS;
    if (!isOfPlace || keys.has(key) || notes.lateKeys.includes(key)) return;
    notes.lateKeys = [...notes.lateKeys, key];
    // This is a render, so the sheets that it outdates are told afterwards.
    Promise.resolve().then(() =>
      [store.snapshots, store.themeChanges].forEach(({ emit }) => emit()),
    );
  }
  const sheet = factory(
    entry.theme,
    watchProps(props, onRead),
    watchSurroundings(entry.look, store, place, onRead),
  ) as Sheet;
  if (!sheet || typeof sheet !== 'object') {
    fail(`a style factory returned ${quote(sheet)}. Return styles by name: () => ({ card: {} }).`);
  }
  if (holdsFunction(sheet)) {
    // By the time that it reads them, the sheet would be shared with components that differ in them.
    const edges = keys.has(INSETS) ? EDGES.map((edge) => INSETS + edge) : [];
    for (const key of [PROP_NAMES, ...Object.keys(props), ...edges]) keys.add(key);
  }
  keys.delete(INSETS);
  literal = { sheet: reuseStyles(sheet, previous), keys: [...keys] };
  cache.set(props, literal.keys, literal, place);
  return literal;
}
