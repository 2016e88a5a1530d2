import type { Viewport } from './viewTransition';
import type { CellStep } from '../effect';

/** The number of cells after which a row repeats. */
const PERIOD = 61;

export interface NoiseMask {
  /** The declarations that hold for the whole transition. */
  css: string;
  /** The keyframe in which a share of the cells have gone. */
  keyframeAt(gone: number): Keyframe;
}

/**
 * A mask that hides a grid's cells in random order. A Content Security Policy may forbid every
 * image that a script can make, so it is built of gradients: one strip of cells, which each row
 * shifts by a random amount.
 */
export function noiseMask(screen: Viewport, { x, y, size }: CellStep): NoiseMask {
  const turns: number[] = [];
  for (let turn = 0; turn < PERIOD; turn++) {
    turns.splice(Math.floor(Math.random() * (turn + 1)), 0, (turn + 0.5) / PERIOD);
  }
  // Rows that meet inside one of the display's pixels would leave a hairline between them.
  const isAligned = [y, size].every((length) => Number.isInteger(length * screen.density));
  const rowHeight = isAligned ? size : size + 1 / screen.density;
  let shift = 0;
  const rows = Array.from({ length: Math.ceil((screen.height - y) / size) }, (_, row) => {
    // Well away from the row above, whose cells would otherwise line up into streaks.
    shift = (shift + 4 + Math.floor(Math.random() * (PERIOD - 7))) % PERIOD;
    const position = `${x - shift * size}px ${y + row * size}px`;
    return `var(--lv-strip) ${position}/${PERIOD * size}px ${rowHeight}px repeat-x`;
  });

  return {
    // In a keyframe, Chromium would keep the first value that the variable had.
    css: `mask:${rows}`,
    keyframeAt(gone) {
      const colors = turns.map((turn) => (turn < gone ? '#0000' : '#000'));
      const stops = colors.flatMap((color, cell) =>
        color === colors[cell + 1] ? [] : `${color} 0 ${(cell + 1) * size}px`,
      );
      return { '--lv-strip': `linear-gradient(90deg,${stops})` };
    },
  };
}
