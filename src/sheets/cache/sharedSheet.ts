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

export interface SheetRequest {
  scope: Scope;
  build(entry: ThemeEntry, previous?: Sheet): Sheet;
  /** The values of the props that the factory has read. */
  readProps(): unknown[];
  /** Has the sheet checked on every switch, and not only when the themes change. */
  followSwitches(): void;
}

export interface SheetMaker {
  /** Runs the factory for all that `snapshot` needs. */
  prepare(snapshot: Snapshot): void;
  sheetFor(snapshot: Snapshot, isInitial: boolean): Sheet;
}

/** How a platform turns a factory's results into the sheet that components get. */
export type Renderer = (request: SheetRequest) => SheetMaker;

interface CachedSource extends SharedSheet {
  keys: string[];
  isValid(): boolean;
}

function createSource(scope: Scope, factory: Factory, props: Tokens, strategy: Renderer) {
  const { snapshots, themeChanges } = scope.store;
  const listeners = new Set<() => void>();
  const keys: string[] = [];
  let events = themeChanges;
  let disconnect: (() => void) | undefined;
  let prepared: Snapshot | undefined;
  let notified: Sheet | undefined;
  // Set when a new theme makes the factory read a prop that this source is not keyed on. Its
  // components may differ in that prop, so each must render and look its source up again.
  let expired: Sheet | undefined;

  const maker = strategy({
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
    if (snapshot !== prepared) maker.prepare(snapshot);
    prepared = snapshot;
    return !expired;
  }

  const get = () => (isValid() ? maker.sheetFor(prepared!, false) : expired!);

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

  const source: CachedSource = {
    keys,
    isValid,
    get,
    getInitial: () => maker.sheetFor(scope.initial(), true),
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
  return source;
}

const sourcesOf = memoByObject<Scope, (factory: Factory) => PropsCache<CachedSource>>(() =>
  memoByObject(createPropsCache<CachedSource>),
);

export function sharedSheet(
  scope: Scope,
  factory: Factory,
  props: Tokens,
  strategy: Renderer,
): SharedSheet {
  const cache = sourcesOf(scope)(factory);
  let source = cache.get(props);
  if (source?.isValid()) return source;
  if (source) cache.clear();
  source = createSource(scope, factory, { ...props }, strategy);
  cache.set(props, source.keys, source);
  return source;
}
