import type { CellStep, Size } from '../effect';

/** The number of cells after which a row repeats. */
const PERIOD = 61;

/**
 * Gives the mask that hides a share of a grid's cells. A Content Security Policy may forbid every
 * image that a script can make, so it is built of gradients: one strip of cells in random order,
 * which each row shifts by a random amount.
 */
export function noiseMasks(screen: Size, { x, y, size }: CellStep): (gone: number) => Keyframe {
  const turns: number[] = [];
  for (let turn = 0; turn < PERIOD; turn++) {
    turns.splice(Math.floor(Math.random() * (turn + 1)), 0, (turn + 0.5) / PERIOD);
  }
  let shift = 0;
  const positions = Array.from({ length: Math.ceil((screen.height - y) / size) }, (_, row) => {
    // Well away from the row above, whose cells would otherwise line up into streaks.
    shift = (shift + 4 + Math.floor(Math.random() * (PERIOD - 7))) % PERIOD;
    return `${x - shift * size}px ${y + row * size}px`;
  });
  const rows = {
    maskImage: positions.map(() => 'var(--lv-strip)').join(),
    maskPosition: positions.join(),
    maskSize: `${PERIOD * size}px ${size}px`,
    maskRepeat: 'repeat-x',
  };

  return (gone) => {
    const colors = turns.map((turn) => (turn < gone ? '#0000' : '#000'));
    const stops = colors.flatMap((color, cell) =>
      color === colors[cell + 1] ? [] : `${color} 0 ${(cell + 1) * size}px`,
    );
    return { ...rows, '--lv-strip': `linear-gradient(90deg,${stops})` };
  };
}
