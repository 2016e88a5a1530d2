import { quote } from '../core/base/errors';

export interface Place {
  latitude: number;
  longitude: number;
}

const isWithin = (value: unknown, limit: number): value is number =>
  typeof value === 'number' && Math.abs(value) <= limit;

export const isPlace = (value: Partial<Record<keyof Place, unknown>>): value is Place =>
  isWithin(value.latitude, 90) && isWithin(value.longitude, 180);

/** What `getLocation` gave, rounded to 0.1° (about 11 km), which is all that the sun needs. */
export function toPlace(answer: unknown): Place {
  const given = answer as (Partial<Place> & { coords?: Partial<Place> }) | null | undefined;
  // The browser's coordinates are getters on a prototype, so they are read by name.
  const { latitude, longitude } = given?.coords ?? given ?? {};
  const place = { latitude, longitude };
  if (!isPlace(place)) {
    throw new Error(
      `Livery: getLocation gave latitude ${quote(latitude)} and longitude ${quote(longitude)}. ` +
        'Return { latitude, longitude } or { coords }, within ±90 and ±180.',
    );
  }
  const round = (degrees: number) => Math.round(degrees * 10) / 10;
  return { latitude: round(place.latitude), longitude: round(place.longitude) };
}
