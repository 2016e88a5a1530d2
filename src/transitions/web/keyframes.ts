import type { Box, CellStep, ClipEffect, Effect, Size } from '../effect';
import { noiseMasks } from './noiseMasks';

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

/** The keyframes that take the old picture away. `mosaic` gives the CSS filter for a grid. */
export function keyframesOf(
  effect: Effect,
  screen: Size,
  mosaic: (grid: CellStep) => string,
): Keyframe[] {
  switch (effect.type) {
    case 'fade':
      return [{ opacity: 1 }, { opacity: 0 }];
    case 'move':
      return [{ transform: 'none' }, { transform: `translate(${effect.to.x}px,${effect.to.y}px)` }];
    case 'clip': {
      const frame = effect.keeps === 'outside' ? rectangle({ x: 0, y: 0, ...screen }) : '';
      return effect.boxes.map((box) => ({
        clipPath: `path(evenodd,"${frame}${trace(effect.outline, box)}")`,
      }));
    }
    case 'cells': {
      const maskOf = noiseMasks(screen, effect.steps[effect.steps.length - 1]!);
      return effect.steps.map((step) => ({
        ...maskOf(step.gone),
        filter: step.isMosaic ? mosaic(step) : 'none',
        easing: 'step-end',
      }));
    }
  }
}
