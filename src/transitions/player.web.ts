import type { Playback } from '../core/store/transition';
import { mosaicFilters } from './web/mosaicFilters';
import { nearestEasing, nearestEffect } from './web/nearest';
import { locate, playViewTransition } from './web/viewTransition';
import type { Script } from './script';
import { centreOf } from './geometry';
import { exitOf } from './web/exit';

export { canPlayViewTransition as canPlay } from './web/viewTransition';

export function play({ duration, curve, origin, effectFor }: Script, commit: () => void): Playback {
  // Before the switch, while the layout is clean and the control is surely still there.
  const point = origin && (origin.point ?? locate(origin.pagePoint, origin.ref?.current));
  const filters = mosaicFilters();
  const easing = nearestEasing(curve);
  const { finished, stop } = playViewTransition(commit, { duration, easing }, (screen) =>
    exitOf(nearestEffect(effectFor(screen, point ?? centreOf(screen))), screen, filters.add),
  );
  return {
    finished,
    stop() {
      stop();
      filters.remove();
    },
  };
}
