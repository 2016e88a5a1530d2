// A factory's cache has an entry for each set of props that it read. An entry holds builds, one for
// each set of tokens that it read. Each scope has a shared sheet for it, which picks the build that holds.
import { memoByObject } from '../../core/base/memo';
import type { Scope } from '../../core/store/scope';
import type { Source } from '../../core/store/source';
import type { Store } from '../../core/store/store';
import type { Build, Find, Found, SheetCompiler } from './compiler';
import { onlyRead, ownValue, type OwnInputs, type OwnKey } from './ownInputs';
import type { Factory, Sheet } from './sheet';
import { createSheetCache, type Item } from './sheetCache';
import { watchFactory } from './watchedFactory';
import { momentOf, type Moment } from './world';

/**
 * For each factory: how many entries stay unused, and how many builds an entry keeps, since a slider
 * or a resize would add them without end. A server meets new values in every request, and keeps fewer.
 */
const LIMITS = { device: { unused: 500, builds: 32 }, server: { unused: 100, builds: 8 } };

/** The sheet of all the components in a scope that agree on the props that the factory read. */
export interface SharedSheet extends Source<Sheet | undefined> {
  readonly find: Find;
}

interface Entry extends Item {
  /** Only what was read. */
  readonly inputs: OwnInputs;
  /** The newest first. */
  builds: Build[];
  users: number;
}

/** Finds the shared sheet for a component's inputs, and runs the factory if there is none. */
export type SheetFinder = (scope: Scope, inputs: OwnInputs, isInitial: boolean) => SharedSheet;

// By scope first: a server has a new one for each request, and all that it made goes with it at once.
const sheetsIn = /* @__PURE__ */ memoByObject<Scope, WeakMap<Entry, SharedSheet>>(
  () => new WeakMap(),
);

/** For a sheet that holds code, whose reads come too late to be noted. */
function pinned(build: Build, { snapshot: { entry }, window }: Moment): Build {
  const size = window();
  const holds = (other: Moment) =>
    other.snapshot.entry === entry && other.window() === size && build.holds(other);
  return { ...build, holds, isPinned: true };
}

function createFinder(store: Store, compiler: SheetCompiler, factory: Factory): SheetFinder {
  const limits = LIMITS[store.device.isServer ? 'server' : 'device'];
  const cache = createSheetCache<Entry>(limits.unused);
  const { viewport } = store;

  function run(moment: Moment, inputs: OwnInputs, earlier: Build[]): [Build, Set<OwnKey>] {
    const watched = watchFactory(factory, inputs, store);
    const build = compiler.build(moment, watched.run, earlier);
    return [watched.holdsCode ? pinned(build, moment) : build, watched.ownKeys];
  }

  /** Gives nothing if the factory now needs a prop that the entry did not keep, or throws. */
  function rebuild(entry: Entry, moment: Moment) {
    try {
      const [build, keys] = run(moment, entry.inputs, entry.builds);
      if (![...keys].every((key) => entry.reads.some(([kept]) => kept === key))) return undefined;
      entry.builds = [build, ...entry.builds].slice(0, limits.builds);
      return build;
    } catch {
      // The component renders and meets the same error, where a boundary can catch it.
    }
  }

  function createSharedSheet(entry: Entry, scope: Scope): SharedSheet {
    function search(moment: Moment): Found | undefined {
      const build = entry.builds.find((one) => one.holds(moment)) ?? rebuild(entry, moment);
      const real = build?.realAt(moment);
      return real && { moment, build: build!, real };
    }

    // Every render asks, so the answer for now is kept until the theme or the window changes.
    let found: Found | undefined;
    let snapshot: unknown;
    let resizes: number;
    function find(isInitial: boolean) {
      if (isInitial) return search(momentOf(scope, true));
      if (snapshot !== scope.now() || resizes !== viewport.changes) {
        found = search(momentOf(scope, false));
        snapshot = scope.now();
        resizes = viewport.changes;
      }
      return found;
    }

    const { get, count } = compiler.present(find, scope, factory);
    return {
      find,
      get,
      count(sheet, change) {
        count?.(sheet!, change);
        entry.users += change;
        if (!entry.users) cache.addUnused(entry);
        else if (entry.users === 1 && change > 0) cache.addUsed(entry);
      },
    };
  }

  function sheetOf(entry: Entry, scope: Scope) {
    const sheets = sheetsIn(scope);
    let shared = sheets.get(entry);
    if (!shared) sheets.set(entry, (shared = createSharedSheet(entry, scope)));
    return shared;
  }

  function add(moment: Moment, given: OwnInputs) {
    const [build, keys] = run(moment, given, []);
    const inputs = onlyRead(given, keys);
    const reads = [...keys].map((key) => [key, ownValue(key, inputs)] as const);
    const entry: Entry = { reads, inputs, builds: [build], users: 0 };
    cache.addUnused(entry);
    return entry;
  }

  return (scope, inputs, isInitial) =>
    cache.find(inputs, (entry) => {
      const shared = sheetOf(entry, scope);
      return shared.find(isInitial) && shared;
    }) ?? sheetOf(add(momentOf(scope, isInitial), inputs), scope);
}

const findersOf = /* @__PURE__ */ memoByObject<Store, WeakMap<Factory, SheetFinder>>(
  () => new WeakMap(),
);

export function finderFor(store: Store, compiler: SheetCompiler, factory: Factory): SheetFinder {
  const finders = findersOf(store);
  let finder = finders.get(factory);
  if (!finder) finders.set(factory, (finder = createFinder(store, compiler, factory)));
  return finder;
}
