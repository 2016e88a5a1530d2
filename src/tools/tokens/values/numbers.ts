import { isObject } from '../../collections';
import { tidy, unusable } from './conversion';
import { evaluate, quantity, type Quantity, type Units } from './maths';

const UNIT_NAMES = new Map(
  Object.entries({
    pixel: 'px',
    point: 'pt',
    percent: '%',
    percentage: '%',
    degree: 'deg',
    second: 's',
    millisecond: 'ms',
  }),
);

export const isDimensionObject = (value: unknown): value is { value: unknown; unit: string } =>
  isObject(value) && typeof value.unit === 'string' && 'value' in value;

export function readQuantity(value: unknown, units: Units): Quantity | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? { value, unit: '' } : undefined;
  if (typeof value === 'string') return evaluate(value, units);
  if (!isDimensionObject(value)) return undefined;
  const amount = readQuantity(value.value, units);
  if (!amount || amount.unit) return amount;
  const unit = value.unit.trim().toLowerCase();
  return quantity(amount.value, UNIT_NAMES.get(unit.replace(/s$/, '')) ?? unit, units);
}

export function toQuantity(value: unknown, units: Units): Quantity {
  const result = readQuantity(value, units);
  if (result) return result;
  const text = typeof value === 'string' ? value.trim() : '';
  if (/^-?\d+,\d+[a-z%]*$/.test(text)) unusable(value, 'has a comma; write decimals with a point');
  if (/^(-?[\d.]+[a-z%]* +){1,3}-?[\d.]+[a-z%]*$/.test(text)) {
    unusable(value, 'is several lengths, and a style property takes one');
  }
  return unusable(value, 'is not a number, or maths that gives one');
}

export function toPixels(value: unknown, units: Units): number {
  const { value: amount, unit } = toQuantity(value, units);
  if (unit === 'px' || !unit || !amount) return tidy(amount);
  if (unit === 'em') unusable(value, 'is relative to a font size that the token does not give');
  return unusable(value, `is in ${unit}, which React Native does not have here`);
}

/** Pixels, milliseconds or a bare number; a percentage or an angle stays a string. */
export function toMeasure(value: unknown, units: Units): number | string {
  const { value: amount, unit } = toQuantity(value, units);
  if (unit === '%' || unit === 'deg' || unit === 'rad') return `${tidy(amount)}${unit}`;
  return unit === 'ms' ? tidy(amount) : toPixels(amount && unit !== 'px' ? value : amount, units);
}

/** `38%` and `0.38` alike. */
export function toFraction(value: unknown, units: Units): number {
  const { value: amount, unit } = toQuantity(value, units);
  if (unit && unit !== '%') unusable(value, 'is neither a fraction nor a percentage');
  return tidy(unit ? amount / 100 : amount);
}
