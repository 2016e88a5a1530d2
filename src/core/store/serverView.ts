import type { Registry } from '../themes/registry';
import type { Device } from './device';
import { createSnapshot, type Snapshot } from './snapshot';
import { toShow, type Provider, type State } from './state';

type Change = (registry: Registry) => Registry;

/**
 * What a server renders, and hydration must repeat. By then the browser may have more palettes,
 * from storage or the network, so the page says how many changes the server's themes had seen.
 */
export interface ServerView {
  snapshot(provider: Provider): Snapshot;
  /** How many changes the app's code has made to the themes; -1 if they are too many to keep. */
  revision(): number;
  note(change: Change, before: Registry, after: Registry): void;
}

const MAX_REVISION = 24;

export function createServerView(
  initial: State,
  device: Device,
  getState: () => State,
): ServerView {
  const history = [initial.registry];
  const revision = () => history.indexOf(getState().registry);
  return {
    revision,
    note(change, before, after) {
      const last = history.at(-1)!;
      if (
        history.length > MAX_REVISION ||
        !(device.isServer || device.serverRevision! >= history.length)
      )
        return;
      try {
        // They differ once a palette has come from storage, which the server did not have.
        history.push(before === last ? after : change(last));
      } catch {
        // The change needs that palette, so the server cannot have made it.
      }
    },
    snapshot(provider) {
      const registry = history[device.serverRevision ?? -1] ?? getState().registry;
      // Built on the present one, so that what is the same is the same object, and need not be redone.
      const shown = toShow({ ...initial, registry, providers: [provider] }, getState().shown);
      return createSnapshot(shown, { ...shown.state, isHydrated: false });
    },
  };
}
