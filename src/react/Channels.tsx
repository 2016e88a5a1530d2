import { createContext, useState, useSyncExternalStore, type Context, type ReactNode } from 'react';
import type { Scope } from '../core/store/scope';

/**
 * A few contexts whose only news is "render again". Reading a context costs a component far less
 * than a subscription does, so `/ui` shares them out among its sheets: see ui/shared/listenTo.ts.
 * They are set up here because a provider cannot be added later without remounting the app.
 */
export interface Channels {
  readonly contexts: readonly Context<number>[];
  /** One for each context. */
  values: readonly number[];
  /** Called after each change of the store, to replace `values` if any channel has news. */
  update?(): void;
  subscribe(listener: () => void): () => void;
}

/** More would share out the sheets more finely, but React looks at each for every row that it skips. */
const COUNT = 4;

export const channelsOf: WeakMap<Scope, Channels> = /* @__PURE__ */ new WeakMap();

function createChannels(scope: Scope) {
  const values = Array<number>(COUNT).fill(0);
  const channels: Channels = {
    contexts: values.map(() => createContext(0)),
    values,
    subscribe(listener) {
      const check = () => {
        channels.update?.();
        listener();
      };
      check();
      return scope.store.snapshots.subscribe(check);
    },
  };
  return channels;
}

export function ProvideChannels(props: { scope: Scope; children?: ReactNode }): ReactNode {
  const [channels] = useState(() => createChannels(props.scope));
  channelsOf.set(props.scope, channels);
  const read = () => channels.values;
  const values = useSyncExternalStore(channels.subscribe, read, read);
  return channels.contexts.reduce(
    (inner, { Provider }, index) => <Provider value={values[index]!}>{inner}</Provider>,
    props.children,
  );
}
