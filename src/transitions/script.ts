import type { Curve } from './easing';
import type { Effect, Point, Size } from './effect';
import type { Origin } from './origin';

/** All that a platform needs to play a transition. */
export interface Script {
  duration: number;
  curve: Curve;
  origin?: Origin;
  effectFor(screen: Size, origin: Point): Effect;
}
