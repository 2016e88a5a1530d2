import { memoByObject } from '../../core/base/memo';
import type { Tokens } from '../../core/base/values';
import type { Scope } from '../../core/store/scope';
import type { Snapshot } from '../../core/store/snapshot';
import type { WindowState } from '../../core/store/viewport';
import type { ThemeEntry } from '../../core/themes/look';
import { literalSheet, notesOn } from './literalSheet';
import { BREAKPOINT, createSheetCache, INSETS, WINDOW, type Place, type SheetCache } from './reads';
import type { Factory, Insets, Sheet } from './sheet';

/** The sheet of one factory, scope and props, shared by every component that uses them. */
export interface SharedSheet {
  /** If so, a component must look it up again with the insets of its own place in the tree. */
  readonly readsInsets: boolean;
  subscribe(listener: () => void): () => void;
  get(): Sheet;
  getInitial(): Sheet;
}

export interface SheetInputs {
  scope: Scope;
  factory: Factory;
  /** Runs the factory. With no `window`, on the real one. */
  build(entry: ThemeEntry, window?: WindowState, previous?: Sheet): Sheet;
  /** What the factory has read of the window so far. */
  readonly windowKeys: ReadonlySet<string>;
  /** Has the sheet checked on every switch and breakpoint, and not only when the themes change. */
  followSwitches(): void;
  /** Has it checked now. */
  check(): void;
}

/** How a platform turns a factory's results into the sheet that components get. */
export type SheetCompiler = (inputs: SheetInputs) => {
  /** Runs the factory for all that `snapshot` needs. It is called again when that or the window changes. */
  prepare(snapshot: Snapshot): void;
  sheetFor(snapshot: Snapshot, isInitial: boolean): Sheet;
  /** Hears when the first component takes the sheet, and when the last lets go. */
  onUse?(isInUse: boolean): void;
};

interface CachedSheet extends SharedSheet {
  keys: string[];
  isValid(): boolean;
}

/** The same styles in another object, which makes a component render. */
const copyOf = /* @__PURE__ */ memoByObject((sheet: Sheet) => ({ ...sheet }));

function createSharedSheet(
  scope: Scope,
  factory: Factory,
  props: Tokens,
  compiler: SheetCompiler,
  insets?: Insets | null,
) {
  const { store } = scope;
  const { viewport } = store;
  const notes = notesOn(factory);
  const { lateKeys } = notes;
  const listeners = new Set<() => void>();
  const keys: string[] = [];
  const windowKeys = new Set<string>();
  let followsSwitches = false;
  let disconnect: (() => void)[] | undefined;
  let prepared: Snapshot | undefined;
  let preparedWindow: WindowState | undefined;
  let notified: Sheet | undefined;
  // Set when the factory comes to read something that does not tell this sheet from others. Its
  // components may differ in that, so each must render and look its sheet up again.
  let isExpired = false;

  const compiled = compiler({
    scope,
    factory,
    windowKeys,
    check,
    build(entry, window, previous) {
      const place: Place = {
        insets,
        get window() {
          return window ?? viewport.now();
        },
      };
      const literal = literalSheet(store, factory, entry, props, place, previous);
      for (const key of literal.keys) {
        if (keys.includes(key) || windowKeys.has(key)) continue;
        if (key[0] === WINDOW) {
          windowKeys.add(key);
          if (disconnect) connect();
        } else if (prepared) isExpired = true;
        else keys.push(key);
      }
      return literal.sheet;
    },
    followSwitches() {
      if (followsSwitches) return;
      followsSwitches = true;
      if (disconnect) connect();
    },
  });

  function isValid() {
    const snapshot = scope.now();
    if (snapshot !== prepared || (windowKeys.size && preparedWindow !== viewport.now())) {
      compiled.prepare(snapshot);
      prepared = snapshot;
      if (windowKeys.size) preparedWindow = viewport.now();
    }
    isExpired ||= lateKeys !== notes.lateKeys;
    return !isExpired;
  }

  const get = () =>
    isValid() ? compiled.sheetFor(prepared!, false) : copyOf(compiled.sheetFor(prepared!, false));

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
    const followsWindow = [...windowKeys].some((key) => followsSwitches || key !== BREAKPOINT);
    const sources = [
      followsSwitches ? store.snapshots : store.themeChanges,
      ...(followsWindow ? [viewport] : []),
    ];
    // Subscribing twice does nothing, so this can be called whenever there is more to follow.
    disconnect = [...(disconnect ?? []), ...sources.map((source) => source.subscribe(check))];
  }

  isValid();
  const shared: CachedSheet = {
    keys,
    readsInsets: keys.some((key) => key[0] === INSETS),
    isValid,
    get,
    getInitial: () => compiled.sheetFor(scope.initial(), true),
    subscribe(listener) {
      if (!disconnect) {
        compiled.onUse?.(true);
        connect();
        check();
      }
      listeners.add(listener);
      return () => {
        listeners.delete(listener);
        if (listeners.size) return;
        compiled.onUse?.(false);
        disconnect?.forEach((stop) => stop());
        disconnect = undefined;
      };
    },
  };
  return shared;
}

const sheetsOf = memoByObject<Scope, (factory: Factory) => SheetCache<CachedSheet>>(() =>
  memoByObject(createSheetCache<CachedSheet>),
);

export function sharedSheet(
  scope: Scope,
  factory: Factory,
  props: Tokens,
  compiler: SheetCompiler,
  place?: Place,
): SharedSheet {
  const cache = sheetsOf(scope)(factory);
  let shared = cache.get(props, place);
  if (shared?.isValid()) return shared;
  if (shared) cache.clear();
  shared = createSharedSheet(scope, factory, { ...props }, compiler, place?.insets);
  cache.set(props, shared.keys, shared, place);
  return shared;
}
