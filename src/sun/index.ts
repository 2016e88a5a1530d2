import { assertOneOf, fail, quote } from '../core/base/errors';
import type { Sun } from '../core/store/sun';
import { nightExpression } from './nightExpression';
import type { Place } from './place';
import { createSunClock } from './sunClock';

export interface SunOptions {
  /**
   * Called only once the person has chosen the mode `'sun'`, and then once a day at most. Without
   * it, the place is estimated from the time zone.
   */
  getLocation?(): PromiseLike<Place | { coords: Place }>;
}

/** Enables the mode `'sun'`: light from sunrise to sunset. Pass the result as the `sun` option. */
export function followSun(options: SunOptions = {}): Sun {
  const { getLocation } = options;
  if (typeof options !== 'object') fail(`followSun got ${quote(options)}. Pass { getLocation }.`);
  for (const key of Object.keys(options)) assertOneOf('followSun option', key, ['getLocation']);
  if (getLocation !== undefined && typeof getLocation !== 'function') {
    fail(
      `getLocation is ${quote(getLocation)}. Pass a function that returns a promise of a place.`,
    );
  }
  return {
    kind: 'sun',
    connect: (host) => createSunClock(host, getLocation),
    bootExpression: nightExpression,
  };
}
