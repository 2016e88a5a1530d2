import type { ReactNode } from 'react';
import type { Style } from '../shared/makeSheet';
import type { Gesture } from './useSliding';

export interface TouchAreaProps {
  gesture: Gesture;
  isDisabled: boolean;
  style: Style;
  /** As last reported to `onWidth`. */
  width: number;
  onWidth(width: number): void;
  /** On native: whether the layout runs from the right, as last reported to `onReversed`. */
  isReversed: boolean;
  onReversed(isReversed: boolean): void;
  /** On the web: a pointer has taken hold of this handle. */
  onGrab(index: number): void;
  children: ReactNode;
}
