import { lerp } from 'culori/fn';
import { fail, quote } from '../core/base/errors';
import { quantize, read, write, type Rgba } from './rgba';

/** Mixes in sRGB with premultiplied opacity, as CSS's `color-mix(in srgb)` does. */
export function blend(from: Rgba, to: Rgba, amount: number): Rgba {
  const opacity = lerp(from.alpha, to.alpha, amount);
  const share = opacity ? (to.alpha * amount) / opacity : amount;
  const channel = (name: 'r' | 'g' | 'b') => lerp(from[name], to[name], share);
  return quantize({ r: channel('r'), g: channel('g'), b: channel('b') }, opacity);
}

/** What shows when `top` is painted over the opaque `bottom`. */
export const over = (top: Rgba, bottom: Rgba): Rgba =>
  top.alpha === 1 ? top : blend(bottom, { ...top, alpha: 1 }, top.alpha);

function fraction(name: string, value: number): number {
  if (typeof value === 'number' && value >= 0 && value <= 1) return value;
  return fail(`${name} is ${quote(value)}. Use a number from 0 to 1.`);
}

/** The colour with its opacity set to `opacity`, from 0 to 1. */
export function alpha(color: string, opacity: number): string {
  return write({ ...read(color), alpha: fraction("alpha's opacity", opacity) });
}

/** The colour that lies `amount` of the way from `a` (0) to `b` (1). */
export function mix(a: string, b: string, amount: number = 0.5): string {
  return write(blend(read(a), read(b), fraction("mix's amount", amount)));
}
