import type { Place } from './place';
import { ZONE_TABLE } from './zoneTable';

/** The device's time zone, or `''` where it has no name for it. */
export function currentZone(): string {
  try {
    return new Intl.DateTimeFormat().resolvedOptions().timeZone ?? '';
  } catch {
    return '';
  }
}

/** The zone's city; for an unknown zone, the point on the equator that its UTC offset suggests. */
export function placeOfZone(zone: string): Place {
  const at = [zone, zone.split('/').at(-1)]
    .map((name) => ZONE_TABLE.indexOf(`|${name}|`))
    .find((index) => index >= 0);
  if (at === undefined) return { latitude: 0, longitude: -new Date().getTimezoneOffset() / 4 };
  const start = ZONE_TABLE.indexOf(':', at) + 1;
  const packed = parseInt(ZONE_TABLE.slice(start, start + 5), 36);
  return { latitude: Math.floor(packed / 3601) / 10 - 90, longitude: (packed % 3601) / 10 - 180 };
}
