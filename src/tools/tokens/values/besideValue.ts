import { excerpt } from '../report';
import { preciseText, readColor } from './color';
import { unusable } from './conversion';
import type { Units } from './maths';
import { readQuantity, toFraction } from './numbers';

/** The colour with its opacity set to `alpha`, a fraction or a percentage. */
export function withAlpha(value: unknown, alpha: unknown, units: Units): unknown {
  if (alpha === undefined || alpha === null) return value;
  const color = readColor(value) ?? unusable(value, 'is not a colour');
  const opacity = toFraction(alpha, units);
  if (opacity < 0 || opacity > 1) unusable(alpha, 'is not an alpha from 0 to 1');
  return preciseText({ ...color, alpha: opacity });
}

/** Folds a token's `alpha` and `unit` into its value. `misfit` says why one could not be. */
export function withFieldsBeside(
  value: unknown,
  { alpha, unit }: { alpha: unknown; unit: unknown },
  units: Units,
): { value: unknown; misfit?: string } {
  const misfits: string[] = [];
  if (unit !== undefined && !/^(auto|none|number|unitless|)$/i.test(String(unit))) {
    const amount = typeof unit === 'string' && readQuantity(value, units);
    if (!amount) misfits.push(`its unit ${excerpt(unit)} is not read: the value is not a number`);
    else if (!amount.unit) value = { value: amount.value, unit };
    else if (amount.unit !== readQuantity({ value: 1, unit }, units)!.unit)
      misfits.push(`its unit ${excerpt(unit)} is not read: the value has another`);
  }
  if (alpha !== undefined) {
    if (readColor(value)) value = withAlpha(value, alpha, units);
    else misfits.push(`its alpha ${excerpt(alpha)} is not read: the value is not a colour`);
  }
  return { value, misfit: misfits.join('; ') || undefined };
}
