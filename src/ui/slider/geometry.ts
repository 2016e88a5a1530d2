import type { Scale } from './scale';

/** From each side of the touch area to the furthest that a handle's centre goes. */
export const INSET = 12;
/** From a handle's centre to the track. */
export const GAP = 8;
export const DOT = 4;
/** Stands in until the first layout, and on a server. */
export const USUAL_WIDTH = 320;
const TICK_SPACING = 16;

export const travelOf = (width: number): number => Math.max(1, width - 2 * INSET);

/** A stretch of track. Places run from 0 to 1. */
export interface Segment {
  from: number;
  to: number;
  isActive: boolean;
  /** The room to leave before and after it, in points. */
  gaps: [before: number, after: number];
}

/** The part of the track that is filled. */
export function activeSpan(handles: readonly number[], isCentered: boolean): [number, number] {
  const [first = 0, second = isCentered ? 0.5 : 0] = handles;
  return [Math.min(first, second), Math.max(first, second)];
}

export function segmentsOf(
  handles: readonly number[],
  isCentered: boolean,
  travel: number,
): Segment[] {
  const cuts = handles.map((at) => ({ at, gap: GAP }));
  if (isCentered && Math.abs(handles[0]! - 0.5) * travel > GAP) cuts.push({ at: 0.5, gap: 0 });
  const ends = [{ at: 0, gap: 0 }, ...cuts.sort((a, b) => a.at - b.at), { at: 1, gap: 0 }];
  // With two cuts the fill lies between them; with one, before it.
  const active = cuts.length > 1 ? 1 : isCentered ? -1 : 0;
  return ends.slice(1).map((end, index) => ({
    from: ends[index]!.at,
    to: end.at,
    isActive: index === active,
    gaps: [ends[index]!.gap, end.gap],
  }));
}

/** The places of the tick marks: every stop, or every nth where they would crowd. */
export function ticksOf({ min, max, step }: Scale, travel: number): number[] {
  const steps = (max - min) / step;
  if (!step || !steps) return [];
  const least = Math.max(1, Math.ceil((TICK_SPACING * steps) / travel));
  // A stride that divides the range keeps the last interval as wide as the others.
  const candidates = Array.from({ length: Math.min(least, 50) }, (_, extra) => least + extra);
  const stride = candidates.find((one) => Math.round(steps) % one === 0) ?? least;
  const ticks = [];
  for (let at = 0; (1 - at / steps) * travel >= TICK_SPACING / 2; at += stride)
    ticks.push(at / steps);
  return [...ticks, 1];
}
