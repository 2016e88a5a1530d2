import { cubic } from '../easing';
import type { Point } from '../effect';

/** A piece of an outline, as its point at `t` from 0 to 1. A straight one is just its end. */
export type Segment = Point | ((t: number) => Point);

const NUMBER = /^[\s,]*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/i;
// Minifiers write an arc's two flags with nothing between them and the next number.
const FLAG = /^[\s,]*([01])/;
const COMMAND = /^[\s,]*([mlhvcsqtaz])/i;

const bezier = (a: Point, b: Point, c: Point, d: Point) => (t: number) => ({
  x: cubic(t, a.x, b.x, c.x, d.x),
  y: cubic(t, a.y, b.y, c.y, d.y),
});

const between = (a: Point, b: Point, t: number) => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

const rotate = ({ x, y }: Point, angle: number) => ({
  x: x * Math.cos(angle) - y * Math.sin(angle),
  y: x * Math.sin(angle) + y * Math.cos(angle),
});

/** Solved in the space in which the ellipse is a unit circle and the chord's middle is at zero. */
function arc(from: Point, to: Point, radii: Point, tilt: number, isLong: number, sweep: number) {
  const middle = between(from, to, 0.5);
  const chord = rotate({ x: to.x - middle.x, y: to.y - middle.y }, -tilt);
  const [rx, ry] = [Math.abs(radii.x), Math.abs(radii.y)];
  const halfChord = Math.hypot(chord.x / rx, chord.y / ry);
  if (!(halfChord > 0 && halfChord < Infinity)) return to;
  // Radii too small to span the chord grow until they do.
  const growth = Math.max(halfChord, 1);
  const shortHalf = Math.asin(halfChord / growth);
  const half = isLong ? Math.PI - shortHalf : shortHalf;
  const heading = Math.atan2(chord.y / ry, chord.x / rx);
  return (t: number) => {
    const angle = half * (2 * t - 1);
    const bulge = (Math.cos(angle) - Math.cos(half)) * (sweep ? -1 : 1);
    const unit = rotate({ x: Math.sin(angle), y: bulge }, heading);
    const { x, y } = rotate({ x: unit.x * rx * growth, y: unit.y * ry * growth }, tilt);
    return { x: middle.x + x, y: middle.y + y };
  };
}

/** The contours of SVG path data. `onError` gets the text from where it stops making sense. */
export function parsePath(data: string, onError: (rest: string) => never): Segment[][] {
  const contours: Segment[][] = [];
  let rest = data.trim();
  let command = '';
  let at: Point = { x: 0, y: 0 };
  let start = at;
  // The last control point, which the shorthand of the same kind of curve mirrors.
  let handles: { cubic?: Point; quadratic?: Point } = {};

  function take(pattern: RegExp) {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length);
    return match?.[1];
  }
  const number = (pattern = NUMBER) => Number(take(pattern) ?? onError(rest));

  while (rest) {
    // Numbers with no letter repeat the last command, and after a move they are lines.
    command = take(COMMAND) ?? (/[^z]/i.test(command) ? command : onError(rest));
    const name = command.toUpperCase();
    if (!contours.length && name !== 'M') onError(data);
    const from = at;
    const base = name === command ? { x: 0, y: 0 } : from;
    const point = () => ({ x: base.x + number(), y: base.y + number() });
    const mirrored = (handle = from) => between(handle, from, 2);
    const before = handles;
    handles = {};
    let curve: Segment | undefined;

    if (name === 'M' || name === 'Z') {
      at = start = name === 'M' ? point() : start;
      contours.push([]);
      if (name === 'M') command = command === 'M' ? 'L' : 'l';
    } else if (name === 'L') at = point();
    else if (name === 'H') at = { x: base.x + number(), y: from.y };
    else if (name === 'V') at = { x: from.x, y: base.y + number() };
    else if (name === 'A') {
      const radii = { x: number(), y: number() };
      const [degrees, isLong, sweep] = [number(), number(FLAG), number(FLAG)];
      curve = arc(from, (at = point()), radii, (degrees * Math.PI) / 180, isLong, sweep);
    } else if (name === 'C' || name === 'S') {
      const first = name === 'C' ? point() : mirrored(before.cubic);
      curve = bezier(from, first, (handles.cubic = point()), (at = point()));
    } else {
      const handle = (handles.quadratic = name === 'Q' ? point() : mirrored(before.quadratic));
      at = point();
      curve = bezier(from, between(from, handle, 2 / 3), between(at, handle, 2 / 3), at);
    }
    contours[contours.length - 1]!.push(curve ?? at);
  }
  return contours;
}
