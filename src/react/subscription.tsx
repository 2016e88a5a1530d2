// How a component hears of a change. Every hook and component of Livery's goes through here.
//
// React's two usual ways each fail for a hidden screen. `useSyncExternalStore` stops listening under
// `<Activity>`, and in React 19.3 a context does not reach all of a screen that Suspense has frozen.
// An insertion effect is the one effect that stays in place in both, and React keeps a hidden
// component's state update for the render that shows it again. So those two are the subscription.
import {
  useContext,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { createEmitter } from '../core/base/emitter';
import { memoByObject } from '../core/base/memo';
import type { Scope } from '../core/store/scope';
import type { Source } from '../core/store/source';
import type { Store } from '../core/store/store';
import { sharedContext } from './context';

/** A mounted component, as the function that renders it again. */
type Render = () => void;

/** The components that show one value of one source. */
interface Audience {
  readonly source: Source<unknown>;
  readonly value: unknown;
  /** For each, whether it has been told to render. A hidden one is told once, however long it waits. */
  readonly members: Map<Render, boolean>;
}

function isOutdated({ source, value }: Audience) {
  try {
    return !Object.is(source.get(false), value);
  } catch {
    // Its components meet the same error in render, where a boundary can catch it.
    return true;
  }
}

const hubOf = /* @__PURE__ */ memoByObject((store: Store) => {
  const audiences = new Set<Audience>();
  const { subscribe, emit } = createEmitter();
  let count = 0;
  const hub = {
    audiences,
    /** Whether a render that is not committed yet has a value that no mounted component shows. */
    isAnyOnItsWay: false,
    /** For the changes that may have left a component behind. */
    subscribe,
    countChanges: () => count,
    /** Returns whether any was. */
    renderOutdated(evenIfTold?: boolean) {
      const behind = [...audiences].filter(isOutdated);
      for (const { members } of behind) {
        members.forEach((isTold, render) => {
          if (isTold && !evenIfTold) return;
          members.set(render, true);
          render();
        });
      }
      return behind.length > 0;
    },
  };

  function hearChange() {
    if (!hub.renderOutdated() && !hub.isAnyOnItsWay) return;
    count++;
    emit();
  }
  store.snapshots.subscribe(hearChange);
  store.viewport.subscribe(hearChange);
  return hub;
});

function join(store: Store, audience: Audience, region: Set<Render> | undefined, render: Render) {
  const { source, value, members } = audience;
  region?.add(render);
  if (members.set(render, false).size === 1) {
    hubOf(store).audiences.add(audience);
    hubOf(store).isAnyOnItsWay = false;
    source.count?.(value, 1);
  }
  return () => {
    region?.delete(render);
    members.delete(render);
    if (members.size) return;
    hubOf(store).audiences.delete(audience);
    source.count?.(value, -1);
  };
}

const regionContext = /* @__PURE__ */ sharedContext<Set<Render> | undefined>('region.1', undefined);
const next = (count: number) => count + 1;

/** The value of the source that `find` gives. The component renders again when that changes. */
export function useSource<Value>(scope: Scope, find: (isInitial: boolean) => Source<Value>): Value {
  // Components that share a source share its audience, so that a change is worked out once for all.
  let source!: Source<Value> & { audience?: Audience };
  let value: Value;
  if (scope.isPaced) {
    value = (source = find(false)).get(false);
  } else {
    // This hook knows of hydration, and does for one component what `Pacer` does for all.
    // eslint-disable-next-line react-hooks/rules-of-hooks -- a component never gains or loses a provider
    value = useSyncExternalStore(
      hubOf(scope.store).subscribe,
      () => (source ??= find(false)).get(false),
      () => (source ??= find(true)).get(true),
    );
  }
  const audience =
    source.audience && source.audience.value === value
      ? source.audience
      : (source.audience = { source, value, members: new Map() });
  if (!audience.members.size) hubOf(scope.store).isAnyOnItsWay = true;
  const region = useContext(regionContext());
  const [told, render] = useReducer(next, 0);
  const { store } = scope;
  // It joins again each time that it has been told, even if it finds the value that it had.
  useInsertionEffect(() => join(store, audience, region, render), [store, audience, region, told]);
  return value;
}

/**
 * Keeps the components below a native provider in step, for less than a `useSyncExternalStore` in
 * each. Its own update is urgent, so React throws away a render that began in the old theme, and
 * commits the components' updates with it. Any that came inside `startTransition` are sent again.
 */
export function Pacer({ store }: { store: Store }): null {
  const { subscribe, countChanges, renderOutdated } = hubOf(store);
  const count = useSyncExternalStore(subscribe, countChanges);
  // This update travels with the components' own, so it lags behind `count` just when they do.
  const [arrived, setArrived] = useState(count);
  useInsertionEffect(() => subscribe(() => setArrived(countChanges())), [subscribe, countChanges]);
  useLayoutEffect(() => void renderOutdated(arrived !== count), [renderOutdated, arrived, count]);
  return null;
}

/** A new scope reaches components through a context. This renders those that the context missed. */
export function Region({ scope, children }: { scope: Scope; children?: ReactNode }): ReactNode {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- each scope gets a new set
  const renders = useMemo(() => new Set<Render>(), [scope]);
  const previous = useRef(renders);
  const useMountEffect = layoutEffectFor(scope.store);
  useMountEffect(() => {
    // Those that it reached have moved to the new set by now.
    if (previous.current !== renders) previous.current.forEach((render) => render());
    previous.current = renders;
  });
  const { Provider } = regionContext();
  return <Provider value={renders}>{children}</Provider>;
}

/** React 18 warns of a layout effect on a server. */
export const layoutEffectFor = ({ device }: Store): typeof useLayoutEffect =>
  device.isServer ? () => {} : useLayoutEffect;
