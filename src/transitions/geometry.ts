import type { Box, CellStep, ClipEffect, Point, Size } from './effect';

export const centreOf = ({ x = 0, y = 0, width, height }: Size & Partial<Point>): Point => ({
  x: x + width / 2,
  y: y + height / 2,
});

export const squareAround = ({ x, y }: Point, side: number): Box => ({
  x: x - side / 2,
  y: y - side / 2,
  width: side,
  height: side,
});

/** The distance to just past the farthest corner of the screen, so that no soft edge shows. */
export const reachFrom = ({ x, y }: Point, { width, height }: Size): number =>
  Math.hypot(Math.max(x, width - x), Math.max(y, height - y)) + 2;

/** The new theme shows in an outline that grows, or the old one in the same outline shrinking. */
export const reveal = (
  outline: ClipEffect['outline'],
  boxes: Box[],
  isInverted: boolean,
): ClipEffect => ({
  type: 'clip',
  outline,
  keeps: isInverted ? 'inside' : 'outside',
  boxes: isInverted ? [...boxes].reverse() : boxes,
});

/** A centred grid, so that a cell cut by the screen's edge still has its middle on the screen. */
export function gridOf({ width, height }: Size, size: number): Pick<CellStep, 'x' | 'y' | 'size'> {
  const start = (length: number) => Math.round((length - Math.ceil(length / size) * size) / 2);
  return { x: start(width), y: start(height), size };
}

/** `count` even steps of progress from 0 to 1, and so one value more. */
export const inSteps = <Value>(count: number, valueAt: (progress: number) => Value): Value[] =>
  Array.from({ length: count + 1 }, (_, index) => valueAt(index / count));
