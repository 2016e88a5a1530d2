import type { Exit, Viewport } from './viewTransition';
import type { Box, ClipEffect, Effect } from '../effect';
import type { MosaicFilters } from './mosaicFilters';
import { noiseMask } from './noiseMask';

const pair = (x: number, y: number) => `${x.toFixed(2)} ${y.toFixed(2)}`;

const rectangle = ({ x, y, width, height }: Box) => `M${pair(x, y)}h${width}v${height}h${-width}Z`;

/** How far along a tangent a Bézier curve's control point lies, to draw a quarter of a circle. */
const QUARTER_TURN = 0.5523;

function trace(outline: ClipEffect['outline'], box: Box) {
  const { x, y, width, height } = box;
  if (outline === 'rectangle') return rectangle(box);
  if (outline === 'circle') {
    // Not arcs: WebKit makes a line of an arc with no radius, and then cannot animate the path.
    const at = (across: number, down: number) =>
      pair(x + ((1 + across) * width) / 2, y + ((1 + down) * height) / 2);
    const half = (side: number) =>
      `C${at(side, side * QUARTER_TURN)} ${at(side * QUARTER_TURN, side)} ${at(0, side)}` +
      `S${at(-side, side * QUARTER_TURN)} ${at(-side, 0)}`;
    return `M${at(1, 0)}${half(1)}${half(-1)}Z`;
  }
  return outline
    .map((points) => `M${points.map((at) => pair(x + at.x * width, y + at.y * height))}Z`)
    .join('');
}

/** How CSS takes the old picture away. `mosaic` gives the filter for a grid. */
export function exitOf(effect: Effect, screen: Viewport, mosaic: MosaicFilters['add']): Exit {
  switch (effect.type) {
    case 'fade':
      return { keyframes: [{ opacity: 1 }, { opacity: 0 }] };
    case 'move': {
      const { x, y } = effect.to;
      return { keyframes: [{ transform: 'none' }, { transform: `translate(${x}px,${y}px)` }] };
    }
    case 'clip': {
      const frame = effect.keeps === 'outside' ? rectangle({ x: 0, y: 0, ...screen }) : '';
      const keyframes = effect.boxes.map((box) => ({
        clipPath: `path(evenodd,"${frame}${trace(effect.outline, box)}")`,
      }));
      return { keyframes };
    }
    case 'cells': {
      const { css, keyframeAt } = noiseMask(screen, effect.steps[effect.steps.length - 1]!);
      const keyframes = effect.steps.map((step) => ({
        ...keyframeAt(step.gone),
        filter: step.isMosaic ? mosaic(step, screen) : 'none',
        easing: 'step-end',
      }));
      return { keyframes, css };
    }
  }
}
