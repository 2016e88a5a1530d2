import type { Point, Polygons } from '../effect';
import { inSteps } from '../geometry';
import type { Segment } from './parsePath';

/** The number of straight pieces in a curve that is as long as the whole shape is wide. */
const SMOOTHNESS = 48;
const SCAN_LINES = 32;

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

function flatten(contours: Segment[][], piecesIn: (curve: (t: number) => Point) => number) {
  return contours
    .map((contour) =>
      contour.flatMap((segment) =>
        typeof segment === 'function' ? inSteps(piecesIn(segment), segment).slice(1) : segment,
      ),
    )
    .filter((polygon) => polygon.length > 2);
}

function boundsOf(polygons: Polygons) {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of polygons.flat()) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  const side = Math.max(right - left, bottom - top);
  return { x: (left + right) / 2, y: (top + bottom) / 2, side };
}

/** The contours as polygons, in the middle of the unit square and as large as fits it. */
export function toPolygons(contours: Segment[][]): Polygons {
  const roughSide = boundsOf(flatten(contours, () => 4)).side;
  const polygons = flatten(contours, (curve) => {
    const length = distance(curve(0), curve(0.5)) + distance(curve(0.5), curve(1));
    return Math.ceil(SMOOTHNESS * Math.sqrt(length / roughSide)) || 1;
  });
  const { x: middleX, y: middleY, side } = boundsOf(polygons);
  return polygons.map((polygon) =>
    polygon.map(({ x, y }) => ({ x: 0.5 + (x - middleX) / side, y: 0.5 + (y - middleY) / side })),
  );
}

function distanceToEdge(point: Point, a: Point, b: Point) {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy) || 0;
  const t = Math.min(Math.max(along, 0), 1);
  return Math.hypot(a.x + t * dx - point.x, a.y + t * dy - point.y);
}

/** A large circle that lies wholly inside the polygons. Its radius is 0 if they enclose nothing. */
export function roomiestSpot(polygons: Polygons): Point & { radius: number } {
  const edges = polygons.flatMap((polygon) =>
    polygon.map((point, index) => [point, polygon[(index + 1) % polygon.length]!] as const),
  );
  let best = { x: 0.5, y: 0.5, radius: 0 };
  for (const y of inSteps(SCAN_LINES, (share) => share)) {
    const crossings = edges
      .filter(([a, b]) => a.y > y !== b.y > y)
      .map(([a, b]) => a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x))
      .sort((a, b) => a - b);
    for (let index = 1; index < crossings.length; index += 2) {
      const [left, right] = [crossings[index - 1]!, crossings[index]!];
      const spot = { x: (left + right) / 2, y, radius: (right - left) / 2 };
      for (const [a, b] of edges) {
        if (spot.radius <= best.radius) break;
        spot.radius = Math.min(spot.radius, distanceToEdge(spot, a, b));
      }
      if (spot.radius > best.radius) best = spot;
    }
  }
  return best;
}
