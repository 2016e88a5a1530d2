import { convertLabToLch, convertLchToLab, convertOklabToRgb, convertRgbToOklab } from 'culori/fn';
import { over } from './blend';
import { blackOrWhiteOn, ratioOf } from './contrast';
import { quantize, type Rgba } from './rgba';

/** Lightness, chroma and hue in Oklch. */
interface Lch {
  l: number;
  c: number;
  h?: number;
}

export function toLch(color: Rgba): Lch {
  const { l, a, b } = convertRgbToOklab(color);
  return convertLabToLch({ l, a, b });
}

/** The value nearest to `bad` that still passes, given that `good` does. */
export function bisect(good: number, bad: number, passes: (value: number) => boolean): number {
  for (let step = 0; step < 11; step++) {
    const middle = (good + bad) / 2;
    if (passes(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** Gives up chroma, never hue, to fit in sRGB. */
function fromLch({ l, c, h }: Lch): Rgba {
  const withChroma = (chroma: number) => convertOklabToRgb(convertLchToLab({ l, c: chroma, h }));
  const fits = (chroma: number) => {
    const { r, g, b } = withChroma(chroma);
    return Math.min(r, g, b) > -1e-4 && Math.max(r, g, b) < 1 + 1e-4;
  };
  return quantize(withChroma(l <= 0 ? 0 : fits(c) ? c : bisect(0, c, fits)));
}

/** Keeps the shades of a vivid colour as calm as Material's. */
export const SHADE_CHROMA = 0.1;

/** The hue of `color` at another lightness, with at most `maxChroma`. */
export function shade(color: Rgba, l: number, maxChroma: number): Rgba {
  const { c, h } = toLch(color);
  return fromLch({ l, c: Math.min(c, maxChroma), h });
}

/** The nearest colour of the same hue that reaches `required` on `background`, if any does. */
export function nearestPassing(color: Rgba, background: Rgba, required: number): Rgba | undefined {
  if (ratioOf(color, background) >= required) return color;
  const start = toLch(over(color, background));
  const at = (l: number) => fromLch({ ...start, l });
  const passes = (l: number) => ratioOf(at(l), background) >= required;
  const [nearest] = [0, 1]
    .filter(passes)
    .map((end) => bisect(end, start.l, passes))
    .sort((a, b) => Math.abs(a - start.l) - Math.abs(b - start.l));
  return nearest === undefined ? undefined : at(nearest);
}

/** As `nearestPassing`, but settles for the most contrast that `background` allows. */
export const makeReadable = (color: Rgba, background: Rgba, required: number): Rgba =>
  nearestPassing(color, background, required) ?? blackOrWhiteOn(background);
