import { hashOf } from '../base/values';
import { paletteNames, type Registry } from '../themes/registry';
import type { Device } from './device';
import { createSnapshot, type Snapshot } from './snapshot';
import { toShow, type Provider, type State } from './state';

type Change = (registry: Registry) => Registry;

/**
 * What a server renders, and hydration must repeat. By then the browser may have more palettes,
 * from storage or the network, so the page names the revision of the server's themes.
 */
export interface ServerView {
  snapshot(provider: Provider): Snapshot;
  /** Stands for the palettes' names, and for how many changes the app's code has made. */
  revision(): number;
  /** False in a browser whose code has not made the changes that the server's made. */
  isKnown(): boolean;
  note(change: Change, before: Registry, after: Registry): void;
}

export function createServerView(
  initial: State,
  { isServer, serverRevision = NaN }: Device,
  getState: () => State,
): ServerView {
  // The themes by the app's code alone, up to the change that makes them the server's.
  let { registry } = initial;
  let changes = 0;
  const revision = () => hashOf(`${changes} ${paletteNames(registry.entries)}`);
  const isMatched = () => revision() === serverRevision;
  const isKnown = () => isNaN(serverRevision) || isMatched();
  return {
    revision,
    isKnown,
    note(change, before, after) {
      if (!isServer && isKnown()) return;
      try {
        // They differ once a palette has come from storage, which the server did not have.
        registry = before === registry ? after : change(registry);
        changes++;
      } catch {
        // The change needs that palette, so the server cannot have made it.
      }
    },
    snapshot(provider) {
      const state = { ...initial, registry: isMatched() ? registry : getState().registry };
      // Built on the present one, so that what is the same is the same object, and need not be redone.
      const shown = toShow({ ...state, providers: [provider] }, getState().shown);
      return createSnapshot(shown, { ...shown.state, isHydrated: false });
    },
  };
}
