import { useRef, useState, type ReactNode } from 'react';
import type { Snapshot } from '../core/store/snapshot';
import { memoByObject } from '../core/base/memo';
import type { OutsidePreference, PreferenceWith } from '../core/preference/preference';
import { createRootScope, type Scope } from '../core/store/scope';
import type { Provider } from '../core/store/state';
import type { Store } from '../core/store/store';
import type { ServerPage } from '../core/store/serverPage';
import type { SheetCompiler } from '../sheets/cache/compiler';
import { BootMarkup } from './BootMarkup';
import { PageRules } from './PageRules';
import type { ScopeContexts } from './scopeContexts';
import { layoutEffectFor, Pacer, useSource } from './subscription';

export interface ThemeProviderProps<Name extends string = string, Settings = unknown> {
  children?: ReactNode;
  /** Shown while async storage is read, for 1 s at most. Default: nothing. */
  fallback?: ReactNode;
  /** Makes the provider controlled: the caller owns the preference, and Livery stores nothing. */
  preference?: OutsidePreference<Name, Settings>;
  onPreferenceChange?(preference: PreferenceWith<Name, Settings>): void;
  /** The preference of one server request, say from a cookie. A stored choice outranks it. */
  initialPreference?: OutsidePreference<Name, Settings>;
  /** For a Content Security Policy. */
  nonce?: string;
}

/** A render must not change the store, so until the provider has mounted it shows a preview. */
function createRoot(store: Store, provider: Provider, page?: ServerPage) {
  const initial = store.server.snapshot(provider);
  const preview = memoByObject<Snapshot, Snapshot>(() => store.preview({ ...provider, id: root }));
  const root: { isMounted: boolean; scope: Scope } = {
    isMounted: false,
    scope: createRootScope(store, {
      now: () => (root.isMounted ? store.getState().shown : preview(store.getState().shown)),
      initial: () => initial,
      isPaced: !store.device.isWeb,
      page,
    }),
  };
  return root;
}

export function createThemeProvider(
  store: Store,
  { Provide }: ScopeContexts,
  sheets: SheetCompiler,
): (props: ThemeProviderProps) => ReactNode {
  const useMountEffect = layoutEffectFor(store);

  /** Comes before the children, so that the store knows the provider when their effects run. */
  function Attach({ root, props }: { root: { isMounted: boolean }; props: ThemeProviderProps }) {
    useMountEffect(() => {
      store.device.nonce = props.nonce;
      root.isMounted = true;
      store.start();
      store.dispatch({ type: 'providerRendered', provider: { ...props, id: root } });
    });
    useMountEffect(
      () => () => store.dispatch({ type: 'providerLeft', provider: { id: root } }),
      [root],
    );
    return null;
  }

  function Root(props: ThemeProviderProps) {
    const [root] = useState(() => createRoot(store, props, sheets.createPage?.(store.device.id)));
    const { scope } = root;
    // A server's page has its content whatever the storage, and hydration must not take it away.
    const hasShown = useRef(false);
    const isReady = useSource(scope, () => ({
      get: (isInitial) => isInitial || hasShown.current || scope.now().state.isHydrated,
    }));
    hasShown.current = isReady;
    return (
      <Provide scope={scope} isRoot>
        <BootMarkup store={store} provider={props} nonce={props.nonce} />
        <Attach root={root} props={props} />
        {scope.isPaced && <Pacer store={store} />}
        <PageRules scope={scope} nonce={props.nonce}>
          {isReady ? props.children : props.fallback}
        </PageRules>
      </Provide>
    );
  }

  // Fast Refresh hands this component's state to the provider of the edited definition. `Root` is
  // new with each instance, so it starts afresh, from the choice that the last one had.
  return function ThemeProvider(props) {
    const last = useRef<{ store: Store; chosen?: object }>({ store });
    const { store: old, chosen } = last.current;
    if (old !== store) last.current = { store, chosen: { ...chosen, ...old.getState().record } };
    return (
      <Root {...props} initialPreference={{ ...props.initialPreference, ...last.current.chosen }} />
    );
  };
}
