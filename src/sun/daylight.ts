import { getPosition } from 'suncalc';
import type { Place } from './place';

/** The almanac's sunrise is at −0.833°; suncalc adds 0.484° of refraction below the horizon. */
const SUNRISE_ALTITUDE = -0.349;
const STEP = 2 * 60_000;

/** Going by the sun's altitude, not by a date's times, needs no case for poles or the date line. */
export const isDay = (time: number, { latitude, longitude }: Place): boolean =>
  getPosition(new Date(time), latitude, longitude).altitude > SUNRISE_ALTITUDE;

/** Milliseconds until just after the next sunrise or sunset, or `limit` if that comes first. */
export function untilNextSwitch(now: number, place: Place, limit: number): number {
  const wasDay = isDay(now, place);
  const hasSwitched = (delay: number) => isDay(now + delay, place) !== wasDay;
  let after = STEP;
  while (after < limit && !hasSwitched(after)) after += STEP;
  if (!hasSwitched(after)) return limit;
  for (let before = after - STEP; after - before > 1000;) {
    const middle = Math.round((before + after) / 2);
    if (hasSwitched(middle)) after = middle;
    else before = middle;
  }
  return after;
}
