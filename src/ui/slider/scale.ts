/** The values that a slider can take, and where each lies on its track, from 0 to 1. */
export interface Scale {
  readonly min: number;
  readonly max: number;
  /** 0 if there are no stops. */
  readonly step: number;
  /** Any input as a value in the range. */
  limit(value: unknown): number;
  fractionOf(value: number): number;
  /** The stop that is nearest to a place on the track. */
  valueAt(fraction: number): number;
  /** Moves by a share of the range, but at least to the next stop. */
  move(value: number, share: number): number;
  /** Moves to the next stop, or by a share of the range if there are none. */
  nudge(value: number, share: number): number;
  format(value: number): string;
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

function decimalsOf(value: number) {
  const [digits = '', exponent] = value.toExponential().split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
}

// Adding 0 turns -0 into 0.
const round = (value: number, decimals: number) =>
  Number(value.toFixed(clamp(decimals, 0, 100))) + 0;

/** A range that makes no sense, as while a track's length is loading, becomes a single point. */
export function createScale(minimum: number, maximum: number, wantedStep: number): Scale {
  const min = Number.isFinite(minimum) ? minimum : 0;
  const max = Number.isFinite(maximum - min) ? Math.max(min, maximum) : min;
  const step = Number.isFinite(wantedStep) && wantedStep > 0 ? wantedStep : 0;
  const span = max - min;
  const magnitude = span ? Math.floor(Math.log10(span)) : 0;
  // Rounding to the decimals that were written is what makes three steps of 0.1 exactly 0.3.
  const decimals = step ? Math.max(decimalsOf(step), decimalsOf(min)) : 6 - magnitude;
  const tidy = (value: number) => clamp(round(value, decimals), min, max);
  const stop = (index: number) => tidy(min + index * step);

  function moveBy(value: number, share: number, stops: number) {
    if (!step) return tidy(value + share * span);
    const index = round((value - min) / step, 6);
    return stop(share > 0 ? Math.floor(index) + stops : Math.ceil(index) - stops);
  }

  return {
    min,
    max,
    step,
    limit: (value) =>
      typeof value === 'number' && !Number.isNaN(value) ? clamp(value, min, max) : min,
    fractionOf: (value) => (span ? (value - min) / span : 0),
    valueAt(fraction) {
      if (!(fraction > 0)) return min;
      if (fraction >= 1) return max;
      const value = min + fraction * span;
      if (!step) return tidy(value);
      const nearest = stop(Math.round((value - min) / step));
      return max - value < Math.abs(value - nearest) ? max : nearest;
    },
    move: (value, share) =>
      moveBy(value, share, Math.max(1, Math.round((Math.abs(share) * span) / step))),
    nudge: (value, share) => moveBy(value, share, 1),
    format: (value) =>
      String(
        round(
          value,
          step ? Math.max(Math.min(decimals, 6 - magnitude), decimalsOf(max)) : 2 - magnitude,
        ),
      ),
  };
}
