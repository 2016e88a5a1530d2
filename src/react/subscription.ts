// How a component hears of a change. Every hook and component of Livery's goes through here.
//
// React's two usual ways each fail for a hidden screen. `useSyncExternalStore` stops listening under
// `<Activity>`, and in React 19.3 a context does not reach all of a screen that Suspense has frozen.
// An insertion effect is the one effect that stays in place in both, and React keeps a hidden
// component's state update for the render that shows it again. So those two are the subscription.
import { useInsertionEffect, useLayoutEffect, useReducer, useSyncExternalStore } from 'react';
import { createEmitter } from '../core/base/emitter';
import { memoByObject } from '../core/base/memo';
import type { Scope } from '../core/store/scope';
import type { Source } from '../core/store/source';
import type { Store } from '../core/store/store';

/** Stands for the value of a source that throws. Its components render, and meet the error there. */
const FAILED = {};

function valueOf(source: Source<unknown>) {
  try {
    return source.get(false);
  } catch {
    return FAILED;
  }
}

const hubOf = /* @__PURE__ */ memoByObject((store: Store) => {
  /** For each source, the mounted components, as the function that renders one and what it shows. */
  const sources = new Map<Source<unknown>, Map<() => void, unknown>>();
  /** Emits after a change that has left a component behind. */
  const outdated = createEmitter();
  const changes = createEmitter();
  let changeCount = 0;

  function renderOutdated() {
    let isAnyOutdated = false;
    sources.forEach((components, source) => {
      const value = valueOf(source);
      components.forEach((shown, render) => {
        if (Object.is(shown, value)) return;
        isAnyOutdated = true;
        render();
      });
    });
    if (isAnyOutdated) outdated.emit();
  }

  for (const { subscribe } of [store.snapshots, store.viewport]) {
    subscribe(() => {
      changeCount++;
      renderOutdated();
      changes.emit();
    });
  }

  function listen(source: Source<unknown>, render: () => void, shown: unknown) {
    let components = sources.get(source);
    if (!components) sources.set(source, (components = new Map()));
    components.set(render, shown);
    source.count?.(shown, 1);
    return () => {
      components.delete(render);
      if (!components.size) sources.delete(source);
      source.count?.(shown, -1);
    };
  }

  return { listen, renderOutdated, outdated, changes, countChanges: () => changeCount };
});

const next = (count: number) => count + 1;

/** The value of the source that `find` gives. The component renders again when that changes. */
export function useSource<Value>(scope: Scope, find: (isInitial: boolean) => Source<Value>): Value {
  const render = useReducer(next, 0)[1];
  let source: Source<Value> | undefined;
  let value: Value;
  if (scope.isPaced) {
    value = (source = find(false)).get(false);
  } else {
    // This hook knows of hydration, and does for one component what `Pacer` does for all.
    // eslint-disable-next-line react-hooks/rules-of-hooks -- a component never gains or loses a provider
    value = useSyncExternalStore(
      hubOf(scope.store).outdated.subscribe,
      () => (source ??= find(false)).get(false),
      () => (source ??= find(true)).get(true),
    );
  }
  useInsertionEffect(
    () => hubOf(scope.store).listen(source!, render, value),
    [scope, source, value],
  );
  return value;
}

/**
 * Keeps the components below a native provider in step, for far less than a `useSyncExternalStore`
 * in each. Its own update is urgent, so React throws away a render that began in the old theme, and
 * commits the components' updates with it. Any that came inside `startTransition` are sent again.
 */
export function Pacer({ store }: { store: Store }): null {
  const { changes, countChanges, renderOutdated } = hubOf(store);
  const count = useSyncExternalStore(changes.subscribe, countChanges);
  useLayoutEffect(() => renderOutdated(), [renderOutdated, count]);
  return null;
}
