import { CSS_CURVES, type Bezier } from './curves';
import { assertOneOf, fail } from '../core/base/errors';
import type { Point } from './effect';

type EasingFunction = (time: number) => number;

/** A CSS name, a cubic Bézier's four numbers, or a function such as those of `Easing`. */
export type TransitionEasing =
  | 'linear'
  | 'ease'
  | 'ease-in'
  | 'ease-out'
  | 'ease-in-out'
  | Bezier
  | EasingFunction
  | { factory(): EasingFunction };

/** Progress (`y`) against time (`x`), both from 0 to 1. As data, it needs no worklet of the app's. */
export type Curve = Point[];

const SEGMENTS = 48;

/** One coordinate of a cubic Bézier curve. */
export function cubic(t: number, a: number, b: number, c: number, d: number): number {
  const u = 1 - t;
  return u * u * u * a + 3 * u * t * (u * b + t * c) + t * t * t * d;
}

function tracerOf(kind: string, easing: unknown): (t: number) => Point {
  const ease = (easing as { factory?(): unknown }).factory?.() ?? easing;
  if (typeof ease === 'function') return (x) => ({ x, y: ease(x) });
  if (!Array.isArray(ease)) {
    assertOneOf(
      `${kind}() easing`,
      ease,
      Object.keys(CSS_CURVES),
      ', [x1, y1, x2, y2] or a function',
    );
    return tracerOf(kind, CSS_CURVES[ease as string]);
  }
  const [x1, y1, x2, y2] = ease;
  if (ease.length !== 4 || !ease.every(Number.isFinite) || [x1, x2].some((x) => x < 0 || x > 1)) {
    fail(`${kind}() easing is [${ease}]. Use [x1, y1, x2, y2], with each x from 0 to 1.`);
  }
  return (t) => ({ x: cubic(t, 0, x1, x2, 1), y: cubic(t, 0, y1, y2, 1) });
}

export function toCurve(kind: string, easing: TransitionEasing): Curve {
  const trace = tracerOf(kind, easing);
  return Array.from({ length: SEGMENTS + 1 }, (_, index) => {
    const { x, y } = trace(index / SEGMENTS);
    if (!Number.isFinite(y)) fail(`${kind}() easing gave ${y} for ${x}. Return a number.`);
    // No effect has anything to show before its start or past its end.
    return { x, y: Math.min(Math.max(y, 0), 1) };
  });
}
