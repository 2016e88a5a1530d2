import {
  createContext,
  useContext,
  useDeferredValue,
  useState,
  type Context,
  type ReactNode,
} from 'react';
import type { ThemeState } from '../core/store/snapshot';
import { memoByObject } from '../core/base/memo';
import type { Scope } from '../core/store/scope';
import { nearestScopeContext } from './context';
import { Region } from './subscription';
import { useSnapshot } from './useSelection';

/** How an instance's scopes reach components. */
export interface ScopeContexts {
  useScope(): Scope;
  /** A provider's own scope, the root, is never replaced. */
  Provide(props: { scope: Scope; isRoot?: boolean; children?: ReactNode }): ReactNode;
  /** The public `ThemeContext`. Asking for it is what makes it follow switches. */
  stateContext(): Context<ThemeState>;
}

/** A state that is always current, and always the same object. */
const liveStateOf = memoByObject((scope: Scope) => {
  const state = {} as ThemeState;
  for (const key of Object.keys(scope.now().state) as (keyof ThemeState)[]) {
    Object.defineProperty(state, key, { enumerable: true, get: () => scope.now().state[key] });
  }
  return state;
});

export function createScopeContexts(bare: Scope): ScopeContexts {
  const Own = createContext(bare);
  const Nearest = nearestScopeContext();
  const State = createContext(liveStateOf(bare));
  // React searches the whole tree whenever a context changes, so apps that have no class
  // consumers get a value that never does.
  let isStateUsed = false;

  return {
    useScope: () => useContext(Own),
    stateContext() {
      isStateUsed = true;
      return State;
    },
    Provide({ scope, isRoot, children }) {
      const state = useSnapshot(scope, (shown) => (isStateUsed ? shown.state : liveStateOf(scope)));
      // A context that changes urgently costs every part that has yet to hydrate its server
      // content. So the step from the server's state waits for them, and only a switch does not.
      const deferred = useDeferredValue(state);
      const [{ theme }] = useState(() => scope.now().state);
      const isCatchingUp = deferred === scope.initial().state && state.theme === theme;
      return (
        <Own.Provider value={scope}>
          <Nearest.Provider value={scope}>
            <State.Provider value={isCatchingUp ? deferred : state}>
              {isRoot ? children : <Region scope={scope}>{children}</Region>}
            </State.Provider>
          </Nearest.Provider>
        </Own.Provider>
      );
    },
  };
}
