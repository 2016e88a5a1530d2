import type { Snapshot } from '../../core/store/snapshot';
import type { ThemeEntry } from '../../core/themes/look';
import { memoByObject } from '../../core/base/memo';
import type { Scope } from '../../core/store/scope';
import type { Tokens } from '../../core/base/values';
import { literalSheet } from './literalSheet';
import { createPropsCache, type PropsCache } from './propsCache';
import type { Factory, Sheet } from './sheet';

/** The sheet of one factory, scope and props, shared by every component that uses them. */
export interface SharedSheet {
  subscribe(listener: () => void): () => void;
  get(): Sheet;
  getInitial(): Sheet;
}

export interface SheetInputs {
  scope: Scope;
  build(entry: ThemeEntry, previous?: Sheet): Sheet;
  /** The values of the props that the factory has read. */
  readProps(): unknown[];
  /** Has the sheet checked on every switch, and not only when the themes change. */
  followSwitches(): void;
}

/** How a platform turns a factory's results into the sheet that components get. */
export type SheetCompiler = (inputs: SheetInputs) => {
  /** Runs the factory for all that `snapshot` needs. */
  prepare(snapshot: Snapshot): void;
  sheetFor(snapshot: Snapshot, isInitial: boolean): Sheet;
};

interface CachedSheet extends SharedSheet {
  keys: string[];
  isValid(): boolean;
}

function createSharedSheet(scope: Scope, factory: Factory, props: Tokens, compiler: SheetCompiler) {
  const { snapshots, themeChanges } = scope.store;
  const listeners = new Set<() => void>();
  const keys: string[] = [];
  let events = themeChanges;
  let disconnect: (() => void) | undefined;
  let prepared: Snapshot | undefined;
  let notified: Sheet | undefined;
  // Set when a new theme makes the factory read a prop that this sheet is not keyed on. Its
  // components may differ in that prop, so each must render and look its sheet up again.
  let expired: Sheet | undefined;

  const compiled = compiler({
    scope,
    readProps: () => keys.map((key) => props[key]),
    build(entry, previous) {
      const literal = literalSheet(factory, entry, props, previous);
      for (const key of literal.keys) {
        if (keys.includes(key)) continue;
        if (prepared) expired ??= { ...literal.sheet };
        else keys.push(key);
      }
      return literal.sheet;
    },
    followSwitches() {
      if (events === snapshots) return;
      events = snapshots;
      if (disconnect) connect();
    },
  });

  function isValid() {
    const snapshot = scope.now();
    if (snapshot !== prepared) compiled.prepare(snapshot);
    prepared = snapshot;
    return !expired;
  }

  const get = () => (isValid() ? compiled.sheetFor(prepared!, false) : expired!);

  function check() {
    const before = notified;
    try {
      notified = get();
    } catch {
      // React meets the same error in render, where a boundary can catch it.
      notified = undefined;
    }
    if (!notified || notified !== before) listeners.forEach((listener) => listener());
  }

  function connect() {
    disconnect?.();
    disconnect = events.subscribe(check);
  }

  const shared: CachedSheet = {
    keys,
    isValid,
    get,
    getInitial: () => compiled.sheetFor(scope.initial(), true),
    subscribe(listener) {
      if (!disconnect) {
        connect();
        check();
      }
      listeners.add(listener);
      return () => {
        listeners.delete(listener);
        if (listeners.size) return;
        disconnect?.();
        disconnect = undefined;
      };
    },
  };
  isValid();
  return shared;
}

const sheetsOf = memoByObject<Scope, (factory: Factory) => PropsCache<CachedSheet>>(() =>
  memoByObject(createPropsCache<CachedSheet>),
);

export function sharedSheet(
  scope: Scope,
  factory: Factory,
  props: Tokens,
  compiler: SheetCompiler,
): SharedSheet {
  const cache = sheetsOf(scope)(factory);
  let shared = cache.get(props);
  if (shared?.isValid()) return shared;
  if (shared) cache.clear();
  shared = createSharedSheet(scope, factory, { ...props }, compiler);
  cache.set(props, shared.keys, shared);
  return shared;
}
