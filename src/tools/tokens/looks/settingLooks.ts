import { fail } from '../../../core/base/errors';
import { isEqual } from '../../../core/base/values';
import { isObject } from '../../collections';
import { MAX_SETTING_LOOKS } from '../limits';
import type { Axis, Choice } from '../model';
import type { Notes } from '../report';
import type { Compute } from './compute';
import type { ChosenLook } from './describe';

/** A mode of an axis that is a setting, other than its default. */
export interface Departure {
  readonly axis: Axis;
  readonly mode: string;
}

export const describeDeparture = ({ axis, mode }: Departure): string => `${axis.name}=${mode}`;

export const departing = (choice: Choice, ...departures: Departure[]): Choice =>
  new Map([...choice, ...departures.map(({ axis, mode }) => [axis, mode] as const)]);

const pairsOf = (departures: readonly Departure[]) =>
  departures.flatMap((first, index) =>
    departures
      .slice(index)
      .flatMap((second) => (second.axis === first.axis ? [] : [[first, second] as const])),
  );

export function findDepartures(axes: readonly Axis[], looks: readonly ChosenLook[]): Departure[] {
  const departures = axes.flatMap((axis) =>
    axis.modes.flatMap((mode) => (mode === looks[0]!.choice.get(axis) ? [] : { axis, mode })),
  );
  const isTooMany = (count: number) => count * looks.length > MAX_SETTING_LOOKS;
  if (isTooMany(departures.length) || isTooMany(departures.length + pairsOf(departures).length)) {
    fail(
      `the settings multiply to more than ${MAX_SETTING_LOOKS} themes. Name fewer, or hold another axis with --pick.`,
    );
  }
  return departures;
}

/** What one patch laid over another gives. */
function composed(base: unknown, first: unknown, second: unknown): unknown {
  if (!isObject(base) || !isObject(first) || !isObject(second))
    return isEqual(second, base) ? first : second;
  const keys = Object.keys({ ...first, ...second });
  const members = keys.map((key) => [key, composed(base[key], first[key], second[key])]);
  return Object.fromEntries(members.filter(([, member]) => member !== undefined));
}

/** Each setting is a patch of its own, which cannot give a value that depends on two at once. */
export function noteEntangled(
  departures: readonly Departure[],
  looks: readonly ChosenLook[],
  compute: Compute,
  warnings: Notes,
): void {
  for (const [first, second] of pairsOf(departures)) {
    for (const { choice } of looks) {
      const valuesAt = (...at: Departure[]) =>
        new Map(compute(departing(choice, ...at)).map(({ token, value }) => [token.id, value]));
      const [base, one, other] = [valuesAt(), valuesAt(first), valuesAt(second)];
      for (const [id, value] of valuesAt(first, second)) {
        if (isEqual(value, composed(base.get(id), one.get(id), other.get(id)))) continue;
        warnings.add(
          id,
          `depends on both ${first.axis.name} and ${second.axis.name}, so it is right only while one is at its default`,
        );
      }
    }
  }
}
