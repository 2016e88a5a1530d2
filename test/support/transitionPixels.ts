// What each kind must show half-way, on native and on the web alike. The old theme is red, and
// the new one blue.
export const WIDTH = 400;
export const HEIGHT = 600;

export interface Pixels {
  /** RGBA, row by row, with `density` pixels to a point. */
  data: Uint8Array;
  density: number;
}

type Spot = [x: number, y: number];

const indexOf = ({ density }: Pixels, [x, y]: Spot) =>
  (Math.floor(y * density) * WIDTH * density + Math.floor(x * density)) * 4;

function themeOf(data: Uint8Array, index: number) {
  const red = data[index]!;
  const blue = data[index + 2]!;
  if (data[index + 1]! > 4 || (red > 4 && blue > 4)) return 'mixed';
  return red > blue ? 'old' : 'new';
}

export function colorAt(pixels: Pixels, spot: Spot) {
  const [data, index] = [pixels.data, indexOf(pixels, spot)];
  return [data[index]!, data[index + 1]!, data[index + 2]!] as const;
}

export const themeAt = (pixels: Pixels, spot: Spot) => themeOf(pixels.data, indexOf(pixels, spot));

/** The share of the screen that shows one theme. */
export function shareOf({ data }: Pixels, theme: 'old' | 'new') {
  let count = 0;
  for (let index = 0; index < data.length; index += 4) if (themeOf(data, index) === theme) count++;
  return count / (data.length / 4);
}

/** The old theme's stripes: 7 points of bright red, then 7 of dark. */
export const isBrightStripe = (x: number) => x % 14 < 7;

export const shows = (old: Spot[], fresh: Spot[]) => (pixels: Pixels) =>
  expect([...old, ...fresh].map((spot) => `${spot} ${themeAt(pixels, spot)}`)).toEqual([
    ...old.map((spot) => `${spot} old`),
    ...fresh.map((spot) => `${spot} new`),
  ]);

/** A circle half-way to the farthest corner, judged just inside and just outside its edge. */
export function circleAround(x: number, y: number, isInverted = false) {
  const radius = Math.hypot(Math.max(x, WIDTH - x), Math.max(y, HEIGHT - y)) / 2;
  const ring = (distance: number) =>
    Array.from({ length: 16 }, (_, index): Spot => {
      const angle = (index * Math.PI) / 8;
      return [x + distance * Math.cos(angle), y + distance * Math.sin(angle)];
    }).filter(([left, top]) => left >= 0 && left < WIDTH && top >= 0 && top < HEIGHT);
  const [inside, outside] = [ring(radius - 4), ring(radius + 4)];
  return isInverted ? shows(inside, outside) : shows(outside, inside);
}

/** The old theme's stripes have moved sideways by `shift`, as seen from `x` on. */
function stripesMoved(pixels: Pixels, x: number, y: number, shift: number) {
  const columns = Array.from({ length: 14 }, (_, index) => x + index + 0.5);
  expect(columns.map((at) => colorAt(pixels, [at, y])[0] > 200)).toEqual(
    columns.map((at) => isBrightStripe(at - shift)),
  );
}

/** The cells that lie wholly on the screen, each as a few spots just within its edges. */
function cellsOf(size: number, [left, top]: Spot, inset: number) {
  const cells: Spot[][] = [];
  for (let y = top; y + size <= HEIGHT; y += size) {
    for (let x = left; x + size <= WIDTH; x += size) {
      const offsets = [inset, size * 0.35, size * 0.5, size - inset];
      cells.push(offsets.flatMap((dx) => offsets.map((dy): Spot => [x + dx, y + dy])));
    }
  }
  return cells;
}

const specks = (size: number) => (pixels: Pixels) => {
  const cells = cellsOf(size, [0, 0], 0.5).map((cell) => cell.map((at) => themeAt(pixels, at)));
  expect(cells.filter((cell) => new Set(cell).size > 1)).toEqual([]);
  expect(Math.abs(shareOf(pixels, 'new') - 0.5)).toBeLessThan(0.07);
  // In noise, a cell is as likely as not to differ from the one beside it, or the one above.
  for (const distance of [1, WIDTH / size]) {
    const differing = cells.filter((cell, index) => cell[0] !== cells[index + distance]?.[0]);
    expect(Math.abs(differing.length / cells.length - 0.5)).toBeLessThan(0.25);
  }
};

const blocks = (size: number, corner: Spot) => (pixels: Pixels) => {
  const cells = cellsOf(size, corner, 2.5);
  const themes = cells.map((cell) => [...new Set(cell.map((at) => themeAt(pixels, at)))].join());
  expect(new Set(themes)).toEqual(new Set(['old', 'new']));
  // A block has lost its stripes, and has the colour that was at its centre.
  for (const cell of cells.filter((_, index) => themes[index] === 'old')) {
    expect(new Set(cell.map((at) => `${colorAt(pixels, at)}`)).size).toBe(1);
  }
  const colors = cells.flatMap((cell, index) =>
    themes[index] === 'old' ? colorAt(pixels, cell[0]!)[0] : [],
  );
  expect(new Set(colors).size).toBeGreaterThan(1);
};

/** Half-way, a shape is as large as 90% of the screen's shorter side. These are hundredths of it. */
const inShape = (...spots: Spot[]) => spots.map(([x, y]): Spot => [20 + 3.6 * x, 120 + 3.6 * y]);

export const RING = 'M12 2a10 10 0 100 20 10 10 0 000-20zm0 2a8 8 0 110 16 8 8 0 010-16z';

// prettier-ignore
const [HEART_IN, HEART_OUT, STAR_IN, STAR_OUT] = [
  inShape([25, 12], [75, 12], [50, 50], [50, 90], [4, 32]), inShape([50, 10], [15, 80], [85, 80], [3, 8]),
  inShape([50, 8], [8, 39], [92, 39], [23, 92], [77, 92], [50, 50]), inShape([30, 25], [70, 25], [50, 88], [15, 65]),
];

// prettier-ignore
export const HALF_WAY: [kind: string, options: object, check: (pixels: Pixels) => void][] = [
  ['fade', {}, (pixels) => {
    const [red, , blue] = colorAt(pixels, [3, 300]);
    expect(Math.max(Math.abs(red - 128), Math.abs(blue - 128))).toBeLessThan(4);
  }],
  ['circularReveal', {}, circleAround(200, 300)],
  ['circularReveal', { origin: { x: 40, y: 500 } }, circleAround(40, 500)],
  ['circularReveal', { inverted: true }, circleAround(200, 300, true)],
  ['wipe', {}, (pixels) => {
    shows([[204, 5], [395, 595]], [[196, 595], [5, 5]])(pixels);
    stripesMoved(pixels, 300, 300, 0);
  }],
  ['wipe', { direction: 'left' }, shows([[196, 300]], [[204, 300]])],
  ['wipe', { direction: 'up' }, shows([[200, 296]], [[200, 304]])],
  ['wipe', { direction: 'down' }, shows([[200, 304]], [[200, 296]])],
  ['slide', {}, (pixels) => {
    shows([[204, 5], [395, 595]], [[196, 595], [5, 5]])(pixels);
    stripesMoved(pixels, 300, 300, 200);
  }],
  ['slide', { direction: 'left' }, (pixels) => {
    shows([[196, 300]], [[204, 300]])(pixels);
    stripesMoved(pixels, 50, 300, -200);
  }],
  ['slide', { direction: 'up' }, shows([[200, 296]], [[200, 304]])],
  ['slide', { direction: 'down' }, shows([[200, 304]], [[200, 296]])],
  ['split', {}, shows([[96, 5], [304, 595]], [[104, 5], [296, 595]])],
  ['split', { inverted: true }, shows([[104, 5], [296, 595]], [[96, 5], [304, 595]])],
  ['split', { mode: 'top-bottom' }, shows([[5, 146], [395, 454]], [[5, 154], [395, 446]])],
  ['split', { mode: 'top-bottom', inverted: true }, shows([[5, 154], [395, 446]], [[5, 146], [395, 454]])],
  ['dissolve', {}, specks(5)],
  ['dissolve', { noiseSize: 10 }, specks(10)],
  ['pixelize', {}, blocks(52, [44, 40])],
  ['pixelize', { blockSize: 20 }, blocks(20, [0, 0])],
  ['shapeReveal', {}, shows(HEART_OUT, HEART_IN)],
  ['shapeReveal', { shape: 'heart', inverted: true }, shows(HEART_IN, HEART_OUT)],
  ['shapeReveal', { shape: 'star' }, shows(STAR_OUT, STAR_IN)],
  ['shapeReveal', { shape: 'star', origin: { x: 200, y: 100 } }, shows([[200, 300], [200, 240]], [[200, 100], [102, 250]])],
  ['shapeReveal', { shape: RING }, shows(inShape([50, 50], [50, 13], [5, 5]), inShape([50, 5], [5, 50], [82, 82]))],
];

export const DEFAULT_DURATIONS: Record<string, number> = {
  fade: 350,
  circularReveal: 350,
  wipe: 350,
  slide: 350,
  split: 350,
  pixelize: 750,
  dissolve: 750,
  shapeReveal: 800,
};
