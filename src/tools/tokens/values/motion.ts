import { CSS_CURVES } from '../../../transitions/curves';
import { isObject } from '../../collections';
import { convertParts } from './composite';
import { unusable, type Conversion } from './conversion';
import { toFraction, toMeasure } from './numbers';

const NAMED_CURVES = new Map(Object.entries(CSS_CURVES));

/** The four numbers that `Easing.bezier` takes. */
export function toCurve(value: unknown, conversion: Conversion): number[] {
  const points =
    typeof value === 'string'
      ? (NAMED_CURVES.get(value) ?? value.replace(/^cubic-bezier\(|\)$/g, '').split(','))
      : value;
  if (!Array.isArray(points) || points.length !== 4)
    return unusable(value, 'is not a cubic Bézier curve');
  return points.map((point) => toFraction(point, conversion));
}

/** Always has all three parts, so that every look has the same keys. */
export const toTransition = (value: unknown, conversion: Conversion): object => ({
  duration: 0,
  delay: 0,
  timingFunction: NAMED_CURVES.get('ease'),
  ...convertParts(
    isObject(value) ? value : unusable(value, 'is not a transition'),
    {
      duration: (part) => ({ duration: toMeasure(part, conversion) }),
      delay: (part) => ({ delay: toMeasure(part, conversion) }),
      timingFunction: (part) => ({ timingFunction: toCurve(part, conversion) }),
    },
    conversion,
  ),
});
