export { circularReveal, dissolve, fade, pixelize, shapeReveal, slide, split, wipe } from './kinds';
export type {
  DirectionOptions,
  DissolveOptions,
  PixelizeOptions,
  RevealOptions,
  ShapeRevealOptions,
  SplitOptions,
  TransitionOptions,
} from './options';
export { TransitionHost } from './TransitionHost';
