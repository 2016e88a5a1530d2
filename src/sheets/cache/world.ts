import { memoByObject } from '../../core/base/memo';
import { isGroup } from '../../core/base/values';
import type { Scope } from '../../core/store/scope';
import type { Snapshot } from '../../core/store/snapshot';
import type { WindowSize, WindowState } from '../../core/store/viewport';
import type { ThemeEntry } from '../../core/themes/look';

/** What a factory can read that is the same for every component of a scope. */
export interface World extends ThemeEntry {
  /** A function, since an app that never reads the window should not listen to it. */
  window(): WindowState;
}

/** A scope's world at one time: now, or on the server, whose render hydration must repeat. */
export interface Moment extends World {
  readonly scope: Scope;
  readonly snapshot: Snapshot;
  readonly isInitial: boolean;
}

export function momentOf(scope: Scope, isInitial: boolean): Moment {
  const { viewport } = scope.store;
  const snapshot = isInitial ? scope.initial() : scope.now();
  const window = isInitial ? () => viewport.initial : viewport.now;
  return { ...snapshot.entry, window, scope, snapshot, isInitial };
}

/** A place in a world, such as `theme.colors.text`. There is one object for each place. */
export interface Path {
  valueIn(world: World): unknown;
  readonly isOfWindow: boolean;
  readonly children: Map<string, Path>;
}

const pathTo = (valueIn: Path['valueIn'], isOfWindow = false): Path => ({
  valueIn,
  isOfWindow,
  children: new Map(),
});

const sizeOf = /* @__PURE__ */ memoByObject(
  ({ width, height, fontScale }: WindowState): WindowSize => ({ width, height, fontScale }),
);

export const THEME: Path = /* @__PURE__ */ pathTo((world) => world.theme);
export const LOOK: Path = /* @__PURE__ */ pathTo((world) => world.look);
export const WINDOW: Path = /* @__PURE__ */ pathTo((world) => sizeOf(world.window()), true);
export const BREAKPOINT: Path = /* @__PURE__ */ pathTo((world) => world.window().breakpoint, true);

export function childOf(parent: Path, key: string): Path {
  let path = parent.children.get(key);
  if (!path) {
    path = pathTo((world) => Object(parent.valueIn(world))[key], parent.isOfWindow);
    parent.children.set(key, path);
  }
  return path;
}

const outlineOf = /* @__PURE__ */ memoByObject((value: object) => [
  isGroup(value) ? `{${Object.keys(value)}}` : value,
]);

/** What a factory learns by reading a value: all of a token, but only the keys of a group. */
export const seenOf = (value: unknown): unknown =>
  value && typeof value === 'object' ? outlineOf(value)[0] : value;
