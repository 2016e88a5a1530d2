import { useSyncExternalStore } from 'react';

const neverChanges = () => () => {};

/** True on a server, and in the render that hydrates its HTML. */
export function useIsServerPass(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
}
