import type { ComponentRef, RefObject } from 'react';
import type { View } from 'react-native';
import type { Size } from '../effect';
import type { Overlay } from './overlay';

/** A mounted `TransitionHost`. */
export interface Host {
  /** The view that holds the app. */
  readonly view: RefObject<ComponentRef<typeof View> | null>;
  readonly overlay: Overlay;
  /** Unknown until the first layout. A snapshot of a view that is not there yet crashes iOS. */
  size?: Size;
  isMotionReduced?: boolean;
  /** Ends the transition that is playing here, if there is one. */
  interrupt?(): void;
}

/** In the order of their mounting. */
export const hosts: Host[] = [];

/**
 * Under `display: 'none'` a view hears of no new layout, yet has no native view, and Skia ends the
 * app if asked for a picture of that. Fabric answers `measure` at once, and with no size for such a view.
 */
function isHidden({ view }: Host) {
  let hasNoSize = !view.current;
  view.current?.measure((_x, _y, width, height) => (hasNoSize = !width || !height));
  return hasNoSize;
}

/** The host that plays: the last that is not hidden, so that one in an open `Modal` takes over. */
export const hostInSight = (): Host | undefined => hosts.filter((host) => !isHidden(host)).pop();
