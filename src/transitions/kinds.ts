import type { Transition } from '../core/store/transition';
import { toCurve } from './easing';
import type { Script } from './script';
import { centreOf, gridOf, inSteps, reachFrom, reveal, squareAround } from './geometry';
import {
  readOptions,
  type DirectionOptions,
  type DissolveOptions,
  type OptionReader,
  type PixelizeOptions,
  type RevealOptions,
  type ShapeRevealOptions,
  type SplitOptions,
  type TransitionOptions,
} from './options';
import { readOrigin } from './origin';
import { canPlay, play } from './player';
import { growthOf, readShape } from './shapes/shape';

const HEADINGS = {
  right: { x: 1, y: 0 },
  left: { x: -1, y: 0 },
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
};
const CELL_STEPS = 36;
/** The share of `pixelize` in which its blocks grow. In the rest they drop out. */
const COARSENING = 1 / 3;

function define<Options extends TransitionOptions>(
  kind: string,
  defaultDuration: number,
  options: Options,
  names: (keyof Options)[],
  describe: (read: OptionReader<Options>) => Script['effectFor'],
): Transition {
  const read = readOptions(kind, options, names);
  const script: Script = {
    duration: read.number('duration', defaultDuration, 0),
    curve: toCurve(kind, options.easing ?? 'ease-in-out'),
    origin: readOrigin(kind, (options as RevealOptions).origin),
    effectFor: describe(read),
  };
  return {
    kind,
    canPlay: () => script.duration > 0 && canPlay(),
    play: (commit) => play(script, commit),
  };
}

const headingOf = (read: OptionReader<DirectionOptions>) =>
  HEADINGS[read.oneOf('direction', Object.keys(HEADINGS) as (keyof typeof HEADINGS)[])];

const isInverted = (read: OptionReader<{ inverted?: boolean }>) =>
  read.oneOf('inverted', [false, true]);

/** The old theme fades into the new one. */
export function fade(options: TransitionOptions = {}): Transition {
  return define('fade', 350, options, [], () => () => ({ type: 'fade' }));
}

/** The new theme spreads in a circle. */
export function circularReveal(options: RevealOptions = {}): Transition {
  return define('circularReveal', 350, options, ['origin', 'inverted'], (read) => {
    const inverted = isInverted(read);
    return (screen, origin) => {
      const boxes = [0, 2 * reachFrom(origin, screen)].map((side) => squareAround(origin, side));
      return reveal('circle', boxes, inverted);
    };
  });
}

/** An edge crosses the screen, with the new theme behind it. */
export function wipe(options: DirectionOptions = {}): Transition {
  return define('wipe', 350, options, ['direction'], (read) => {
    const { x, y } = headingOf(read);
    return (screen) => {
      const boxes = [-1, 0].map((at) => ({
        ...screen,
        x: at * x * screen.width,
        y: at * y * screen.height,
      }));
      return reveal('rectangle', boxes, false);
    };
  });
}

/** The old theme slides off the new one. */
export function slide(options: DirectionOptions = {}): Transition {
  return define('slide', 350, options, ['direction'], (read) => {
    const { x, y } = headingOf(read);
    return ({ width, height }) => ({ type: 'move', to: { x: x * width, y: y * height } });
  });
}

/** The old theme parts down the middle. */
export function split(options: SplitOptions = {}): Transition {
  return define('split', 350, options, ['mode', 'inverted'], (read) => {
    const isSideways = read.oneOf('mode', ['left-right', 'top-bottom']) === 'left-right';
    const inverted = isInverted(read);
    return (screen) => {
      const { x, y } = centreOf(screen);
      const open = { x: 0, y: 0, ...screen };
      const seam = isSideways ? { ...open, x, width: 0 } : { ...open, y, height: 0 };
      return reveal('rectangle', [seam, open], inverted);
    };
  });
}

/** The old theme coarsens into blocks, which then drop out. */
export function pixelize(options: PixelizeOptions = {}): Transition {
  return define('pixelize', 750, options, ['blockSize'], (read) => {
    const blockSize = read.number('blockSize', 52, 2);
    return (screen) => ({
      type: 'cells',
      steps: inSteps(CELL_STEPS, (progress) => ({
        // Even, so that the centre of a block is on a whole pixel.
        ...gridOf(
          screen,
          2 * Math.round((blockSize * Math.min(progress / COARSENING, 1)) / 2) || 2,
        ),
        isMosaic: progress > 0,
        gone: Math.max(progress - COARSENING, 0) / (1 - COARSENING),
      })),
    });
  });
}

/** The old theme goes speck by speck. */
export function dissolve(options: DissolveOptions = {}): Transition {
  return define('dissolve', 750, options, ['noiseSize'], (read) => {
    const size = read.number('noiseSize', 5, 1);
    return () => ({
      type: 'cells',
      steps: inSteps(CELL_STEPS, (gone) => ({ x: 0, y: 0, size, isMosaic: false, gone })),
    });
  });
}

/** The new theme spreads in the shape of a heart, a star or any SVG path. */
export function shapeReveal(options: ShapeRevealOptions = {}): Transition {
  return define('shapeReveal', 800, options, ['shape', 'origin', 'inverted'], (read) => {
    const shape = readShape(options.shape ?? 'heart');
    const inverted = isInverted(read);
    return (screen, origin) => reveal(shape.polygons, growthOf(shape, screen, origin), inverted);
  });
}
