import type { Exit, Viewport } from './viewTransition';
import type { Box, CellStep, ClipEffect, Effect } from '../effect';
import { noiseMask } from './noiseMask';

const pair = (x: number, y: number) => `${x.toFixed(2)} ${y.toFixed(2)}`;

const rectangle = ({ x, y, width, height }: Box) => `M${pair(x, y)}h${width}v${height}h${-width}Z`;

function trace(outline: ClipEffect['outline'], box: Box) {
  const { x, y, width, height } = box;
  if (outline === 'rectangle') return rectangle(box);
  if (outline === 'circle') {
    const half = (across: number) => `a${pair(width / 2, height / 2)} 0 0 0 ${pair(across, 0)}`;
    return `M${pair(x, y + height / 2)}${half(width)}${half(-width)}Z`;
  }
  return outline
    .map((points) => `M${points.map((at) => pair(x + at.x * width, y + at.y * height))}Z`)
    .join('');
}

/** How CSS takes the old picture away. `mosaic` gives the filter for a grid. */
export function exitOf(effect: Effect, screen: Viewport, mosaic: (grid: CellStep) => string): Exit {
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
        filter: step.isMosaic ? mosaic(step) : 'none',
        easing: 'step-end',
      }));
      return { keyframes, css };
    }
  }
}
