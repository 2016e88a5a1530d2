import type { RefObject } from 'react';
import type { View } from 'react-native';
import type { Size } from '../effect';
import type { Overlay } from './overlay';

/** A mounted `TransitionHost`. */
export interface Host {
  /** The view that holds the app. */
  readonly view: RefObject<View | null>;
  readonly overlay: Overlay;
  /** Unknown until the first layout. A snapshot of a view that is not there yet crashes iOS. */
  size?: Size;
  isMotionReduced?: boolean;
  /** Ends the transition that is playing here, if there is one. */
  interrupt?(): void;
}

/** In the order of their mounting. The last one plays, so a host in an open `Modal` takes over. */
export const hosts: Host[] = [];
