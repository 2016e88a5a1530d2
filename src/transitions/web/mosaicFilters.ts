import type { CellStep } from '../effect';
import type { Viewport } from './viewTransition';

type Grid = Pick<CellStep, 'x' | 'y' | 'size'>;
type Attributes = Record<string, string | number>;

function svg(name: string, attributes: Attributes, ...children: Element[]) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const key in attributes) element.setAttribute(key, `${attributes[key]}`);
  element.append(...children);
  return element;
}

/** `reach` is how many times the picture's size the steps may draw on. Gaps show the picture. */
const filterOf = (steps: Element[], reach: number) =>
  svg(
    'filter',
    { x: 0, y: 0, width: reach, height: reach, 'color-interpolation-filters': 'sRGB' },
    ...steps,
    svg('feComposite', { in2: 'SourceGraphic' }),
  );

/** Tiles a dot over the screen, keeps the pixel under each, and swells it to fill its cell. */
function byTiling({ x, y, size }: Grid) {
  const radius = size / 2;
  // The grid's first cell may start off the screen, where a filter has no pixels to tile.
  const cell = { x: x + size, y: y + size, width: size, height: size };
  const steps = [
    svg('feFlood', { x: cell.x + radius, y: cell.y + radius, width: 1, height: 1 }),
    svg('feOffset', cell),
    svg('feTile', {}),
    svg('feComposite', { in: 'SourceGraphic', operator: 'in' }),
    svg('feMorphology', { operator: 'dilate', radius }),
  ];
  return filterOf(steps, 1);
}

/**
 * The same in many more steps, most of which double the last result with a shifted copy of it.
 * Firefox ignores a filter of more than 64 steps; this has fewer on a screen of up to 8,192 pixels.
 */
function byCopying({ x, y, size }: Grid, { width, height, density }: Viewport) {
  const steps: Element[] = [];
  const area = { x: 0, y: 0, width: width + size, height: height + size };
  const add = (name: string, attributes: Attributes) =>
    steps.push(svg(name, { ...area, result: steps.length, ...attributes }));
  // Lengths are in the display's pixels, since a copy that falls between two of them is blurred.
  const toCss = (length: number) => Math.round(length) / density;
  function copy(direction: string, distance: number) {
    add('feOffset', { [direction]: toCss(distance) });
    add('feComposite', { in2: steps.length - 2 });
  }
  const cell = size * density;
  const centre = (start: number) => toCss(start * density + cell / 2);
  add('feFlood', { x: centre(x), y: centre(y), width: toCss(1), height: toCss(1) });
  for (let span = cell; span < width * density; span *= 2) copy('dx', span);
  for (let span = cell; span < height * density; span *= 2) copy('dy', span);
  add('feComposite', { in: 'SourceGraphic', operator: 'in' });
  for (const direction of ['dx', 'dy']) {
    for (let span = 1; span < cell; span *= 2) copy(direction, Math.min(span, cell - span));
  }
  add('feOffset', { dx: -toCss(cell / 2), dy: -toCss(cell / 2) });
  return filterOf(steps, 2);
}

/**
 * Firefox shows nothing of a view transition's picture under a filter that its compositor cannot
 * run, as with `feTile` and `feMorphology`. A page cannot ask about that, only about the engine.
 */
const canTile = () => !CSS.supports('-moz-appearance', 'none');

export interface MosaicFilters {
  /** The CSS filter that paints each cell of a grid in the colour of its centre. */
  add(grid: Grid, screen: Viewport): string;
  remove(): void;
}

/** CSS has no filter that pixelates, so these are SVG's, kept in the page while they are needed. */
export function mosaicFilters(): MosaicFilters {
  let holder: SVGElement | undefined;
  return {
    add(grid, screen) {
      if (!holder) {
        holder = svg('svg', { width: 0, height: 0, 'aria-hidden': 'true' });
        holder.style.position = 'fixed';
        document.body.append(holder);
      }
      const id = `lv-mosaic-${grid.size}`;
      if (!holder.querySelector(`#${id}`)) {
        holder.appendChild(canTile() ? byTiling(grid) : byCopying(grid, screen)).id = id;
      }
      return `url(#${id})`;
    },
    remove: () => holder?.remove(),
  };
}
