import { useSyncExternalStore } from 'react';
import type { SharedSheet } from '../../sheets/cache/sharedSheet';
import type { Sheet } from '../../sheets/cache/sheet';

/** The hook that gives this sheet, by a subscription for each component. */
export const subscribeTo = (source: SharedSheet): (() => Sheet) =>
  function useSubscription() {
    return useSyncExternalStore(source.subscribe, source.get, source.getInitial);
  };
