// A sheet depends only on what its factory read. To learn what that is, the factory is given views
// of its arguments, which note each read.
import { assertOneOf, fail, quote } from '../../core/base/errors';
import { memoByObject } from '../../core/base/memo';
import { hasOwn, isPlain, type Tokens } from '../../core/base/values';
import type { Store } from '../../core/store/store';
import { EDGES, NO_INSETS, PROP_NAMES, type OwnInputs, type OwnKey } from './ownInputs';
import type { Factory, Insets, Sheet, Surroundings } from './sheet';
import { BREAKPOINT, childOf, LOOK, seenOf, THEME, WINDOW, type Path, type World } from './world';

/** Runs a factory in a world, and adds to `paths` what it reads there, even if it throws. */
export type Run = (world: World, paths: Set<Path>) => Sheet;

export interface WatchedFactory {
  run: Run;
  /** What its runs have read of the component's own inputs. */
  readonly ownKeys: Set<OwnKey>;
  /** Whether a sheet holds code, such as a style function, that can read anything later. */
  holdsCode: boolean;
}

/** No style nests deeper than this, so what does is a circle. */
const STYLE_DEPTH = 6;
const IS_VIEW = /* @__PURE__ */ Symbol();

/** A proxy may not answer for a frozen object with a view of its member, so it stands on a copy. */
const thawed = /* @__PURE__ */ memoByObject((group: Tokens) => ({ ...group }));

const viewOf = (target: object, get: (key: string) => unknown, traps?: ProxyHandler<object>) =>
  new Proxy(target, {
    get: (_, key) => (typeof key === 'string' ? get(key) : key === IS_VIEW || undefined),
    ...traps,
  });

export function watchFactory(factory: Factory, own: OwnInputs, store: Store): WatchedFactory {
  const ownKeys = new Set<OwnKey>();
  /** Objects and functions that the factory was handed. They cannot hold a view. */
  const handed = new Set<unknown>();
  const hand = (value: unknown) => (Object(value) === value && handed.add(value), value);

  const props = viewOf({ ...own.props }, (name) => (ownKeys.add(name), hand(own.props[name])), {
    has: (target, name) => (ownKeys.add(PROP_NAMES), name in target),
    ownKeys: (target) => (ownKeys.add(PROP_NAMES), Reflect.ownKeys(target)),
    getOwnPropertyDescriptor: (target, name) => (
      ownKeys.add(PROP_NAMES),
      Reflect.getOwnPropertyDescriptor(target, name)
    ),
  });

  // They come from a React context, which a style function can no longer ask.
  let insets: Insets | undefined;
  const insetsView = viewOf(NO_INSETS, (edge) => {
    if (hasOwn(EDGES, edge)) ownKeys.add(EDGES[edge]!);
    return (insets ??= own.insets())[edge as keyof Insets];
  });

  function watch(value: unknown, path: Path, paths: Set<Path>): unknown {
    paths.add(path);
    if (Object.is(seenOf(value), value)) return hand(value);
    const group = value as Tokens;
    // Reading a member twice gives the same view, as it gave the same object.
    const members: Tokens = Object.create(null);
    // That a key is missing follows from the group's keys, which have just been noted.
    return viewOf(thawed(group), (key) =>
      hasOwn(group, key)
        ? (members[key] ??= watch(group[key], childOf(path, key), paths))
        : group[key],
    );
  }

  function surroundingsIn(world: World, paths: Set<Path>) {
    const read = (path: Path) => watch(path.valueIn(world), path, paths);
    function select(values: Tokens) {
      const names = store.getState().registry.breakpoints.map(([name]) => name);
      for (const name in values) assertOneOf('breakpoint', name, names);
      const reached = names.slice(0, names.indexOf(read(BREAKPOINT) as string) + 1);
      return values[reached.reverse().find((name) => values[name] !== undefined)!];
    }
    return viewOf(thawed(world.look as object as Tokens), (key) => {
      if (key === 'select') return select;
      if (key === 'breakpoint') return read(BREAKPOINT);
      if (key === 'window') return read(WINDOW);
      if (key !== 'insets') return (read(LOOK) as Tokens)[key];
      if (store.options.insets) return insetsView;
      fail('a sheet reads insets. Pass insets: SafeAreaInsetsContext to createTheming.');
    }) as Surroundings;
  }

  /** Puts a copy in place of each view that the factory returned, which also reads all of it. */
  function withoutViews(value: unknown, depth: number): unknown {
    if (Object(value) !== value || handed.has(value)) return value;
    const holder = value as Tokens & { [IS_VIEW]?: true };
    if (!depth || !(holder[IS_VIEW] || isPlain(value) || Array.isArray(value))) {
      watched.holdsCode = true;
      return value;
    }
    let copy = holder[IS_VIEW] && ({} as Tokens);
    for (const key of Object.keys(holder)) {
      const member = holder[key];
      const plain = withoutViews(member, depth - 1);
      if (plain !== member) copy ??= Object.assign(Array.isArray(value) ? [] : {}, holder);
      if (copy) copy[key] = plain;
    }
    return copy ?? value;
  }

  const watched: WatchedFactory = {
    ownKeys,
    holdsCode: false,
    run(world, paths) {
      const theme = watch(world.theme, THEME, paths) as object;
      const result = factory(theme, props as Tokens, surroundingsIn(world, paths));
      if (!result || typeof result !== 'object') {
        fail(
          `a style factory returned ${quote(result)}. Return styles by name: () => ({ card: {} }).`,
        );
      }
      const sheet = withoutViews(result, STYLE_DEPTH) as Sheet;
      // Copying them reads every prop and edge, as that code may.
      if (watched.holdsCode) Object.assign({}, props, store.options.insets && insetsView);
      return sheet;
    },
  };
  return watched;
}
