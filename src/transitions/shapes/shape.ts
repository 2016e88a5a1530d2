import { fail, quote } from '../../core/base/errors';
import { hasOwn } from '../../core/base/values';
import type { Box, Point, Polygons, Size } from '../effect';
import { inSteps, reachFrom, squareAround } from '../geometry';
import { parsePath } from './parsePath';
import { roomiestSpot, toPolygons } from './polygons';

export interface Shape {
  polygons: Polygons;
  /** A circle inside the shape. Once that covers the screen, so does the shape. */
  spot: Point & { radius: number };
}

const NAMED: Record<string, string> = {
  heart:
    'M50 92C38 80 0 58 0 29 0 13 12 2 27 2 37 2 46 8 50 18 54 8 63 2 73 2 88 2 100 13 100 29 100 58 62 80 50 92Z',
  star: 'M0-100 26.5-36.4 95.1-30.9 42.8 13.9 58.8 80.9 0 45-58.8 80.9-42.8 13.9-95.1-30.9-26.5-36.4Z',
};
const GROWTH_STEPS = 16;
/** Below this share of the shape's width, the zoom that covers a screen is too large to draw. */
const THINNEST = 0.001;

const excerpt = (text: unknown) =>
  quote(typeof text === 'string' && text.length > 24 ? `${text.slice(0, 24)}…` : text);

let last: { given: unknown; shape: Shape } | undefined;

/** Apps call `shapeReveal` on every press, with the same logo, so the last shape is kept. */
export function readShape(given: unknown): Shape {
  if (last && last.given === given) return last.shape;
  const reject = (fault: string) =>
    fail(
      `shapeReveal() shape ${excerpt(given)} ${fault}. ` +
        'Use "heart", "star" or the d attribute of a filled SVG path.',
    );
  if (typeof given !== 'string') return reject('is not text');
  const contours = parsePath(hasOwn(NAMED, given) ? NAMED[given]! : given, (rest) =>
    reject(
      /^\s*m[\s\d.+-]/i.test(given)
        ? `cannot be read ${rest ? `from ${excerpt(rest)}` : 'to its end'}`
        : 'is unknown',
    ),
  );
  const polygons = toPolygons(contours);
  const spot = roomiestSpot(polygons);
  if (!(spot.radius > THINNEST)) reject('encloses no area');
  last = { given, shape: { polygons, spot } };
  return last.shape;
}

/**
 * In the first half the shape grows until it just fits the screen, so that even a thin logo can be
 * recognised. In the second the view zooms, at an even rate, into the shape's roomiest part.
 */
export function growthOf({ spot }: Shape, screen: Size, origin: Point): Box[] {
  const fitted = squareAround(origin, 0.9 * Math.min(screen.width, screen.height));
  const pivot = { x: fitted.x + spot.x * fitted.width, y: fitted.y + spot.y * fitted.height };
  const zoom = reachFrom(pivot, screen) / (spot.radius * fitted.width);
  return inSteps(GROWTH_STEPS, (progress) => {
    if (progress <= 0.5) return squareAround(origin, 2 * progress * fitted.width);
    const side = fitted.width * zoom ** (2 * progress - 1);
    return { x: pivot.x - spot.x * side, y: pivot.y - spot.y * side, width: side, height: side };
  });
}
