import { fail, quote } from '../core/base/errors';
import type { Point } from './effect';

/** A point on the screen, a ref to a view, or a press event. */
export type TransitionOrigin =
  | { readonly x: number; readonly y: number }
  | { readonly current: unknown }
  | { readonly nativeEvent: unknown }
  | { readonly target: unknown };

/** The first of these that is known counts. A ref is measured only when the transition plays. */
export interface Origin {
  /** Relative to the viewport on the web, and to the root view on native. */
  point?: Point;
  /** Where a press was. On the web it includes the page's scroll. */
  pagePoint?: Point;
  ref?: { readonly current: unknown };
}

interface Press {
  type?: string;
  detail?: number;
  pageX?: number;
  pageY?: number;
  changedTouches?: ArrayLike<Press>;
}

const pointAt = (x: unknown, y: unknown) =>
  Number.isFinite(x) && Number.isFinite(y) ? ({ x, y } as Point) : undefined;

export function readOrigin(kind: string, origin: unknown): Origin | undefined {
  if (origin == null) return undefined;
  const given: Record<string, unknown> = Object(origin);
  if ('current' in given) return { ref: given as Origin['ref'] };
  if ('nativeEvent' in given || 'target' in given) {
    const event = (given.nativeEvent ?? given) as Press;
    const { pageX, pageY } = event.changedTouches?.[0] ?? event;
    // A key or a screen reader clicks at no place, so the control itself is the origin.
    const isPlaced = event.type !== 'click' || !!event.detail;
    const control = 'key' in event ? given.target : (given.currentTarget ?? given.target);
    return { pagePoint: isPlaced ? pointAt(pageX, pageY) : undefined, ref: { current: control } };
  }
  return {
    point:
      pointAt(given.x, given.y) ??
      fail(`${kind}() origin is ${quote(origin)}. Pass { x, y }, a ref or a press event.`),
  };
}
