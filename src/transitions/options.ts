import { assertOneOf, fail, quote } from '../core/base/errors';
import { isPlain } from '../core/base/values';
import type { TransitionEasing } from './easing';
import type { TransitionOrigin } from './origin';

export interface TransitionOptions {
  /** In milliseconds. Default: 350; 750 for `dissolve` and `pixelize`; 800 for `shapeReveal`. */
  duration?: number;
  /** Default: `'ease-in-out'`. */
  easing?: TransitionEasing;
}

export interface RevealOptions extends TransitionOptions {
  /** A point, a ref or a press event. Default: the centre. */
  origin?: TransitionOrigin | null;
  /** The old theme shrinks, instead of the new one growing. */
  inverted?: boolean;
}

export interface ShapeRevealOptions extends RevealOptions {
  /** `'heart'`, `'star'`, or the `d` of an SVG path of any size. Default: `'heart'`. */
  shape?: 'heart' | 'star' | (string & {});
}

export interface DirectionOptions extends TransitionOptions {
  /** Where the motion heads. Default: `'right'`. */
  direction?: 'left' | 'right' | 'up' | 'down';
}

export interface SplitOptions extends TransitionOptions {
  /** Default: `'left-right'`. */
  mode?: 'left-right' | 'top-bottom';
  /** The new theme closes in from the edges, instead of opening from the middle. */
  inverted?: boolean;
}

export interface PixelizeOptions extends TransitionOptions {
  /** The side of the largest blocks, in points. Default: 52. */
  blockSize?: number;
}

export interface DissolveOptions extends TransitionOptions {
  /** The side of a speck, in points. Default: 5. */
  noiseSize?: number;
}

/** Reads one kind's options, and throws for a wrong one. */
export interface OptionReader<Options> {
  /** The first of `valid` is the default. */
  oneOf<const Value>(name: keyof Options & string, valid: readonly Value[]): Value;
  number(name: keyof Options & string, fallback: number, least: number): number;
}

export function readOptions<Options extends object>(
  kind: string,
  options: Options,
  names: readonly (keyof Options)[],
): OptionReader<Options> {
  if (!isPlain(options) || 'nativeEvent' in options) {
    const hint = names.some((name) => name === 'origin') ? 'origin: event' : 'duration: 500';
    fail(`${kind}() was given ${quote(options)}. Pass options, such as { ${hint} }, or nothing.`);
  }
  for (const name of Object.keys(options)) {
    assertOneOf(`${kind}() option`, name, [...names, 'duration', 'easing']);
  }
  return {
    oneOf(name, valid) {
      const value = options[name] ?? valid[0];
      assertOneOf(`${kind}() ${name}`, value, valid);
      return valid.find((one) => one === value)!;
    },
    number(name, fallback, least) {
      const value: unknown = options[name] ?? fallback;
      if (typeof value === 'number' && value >= least && value < Infinity) return value;
      return fail(`${kind}() ${name} is ${quote(value)}. Use a number, ${least} or more.`);
    },
  };
}
