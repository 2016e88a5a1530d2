// What is known of which ink stands on which fill, and so which bright fills can stay bright.
import { over } from '../../../color/blend';
import { ratioOf, TEXT_RATIO } from '../../../color/contrast';
import { WHITE, write, type Rgba } from '../../../color/rgba';
import { toLch } from '../../../color/shades';
import { groupBy, obtain } from '../../collections';
import type { Findings, Use } from '../find/find';

/** The chroma from which a colour is an accent, and not a tinted grey or a pastel. */
export const VIVID = 0.1;

export const onWhite = (color: Rgba): Rgba => over(color, WHITE);
export const lightnessOf = (color: Rgba): number => toLch(onWhite(color)).l;
export const isVivid = (color: Rgba): boolean => toLch(color).c >= VIVID;
/** Whether it is too light for white text, so that what stands on it may be dark. */
export const isBright = (color: Rgba): boolean => ratioOf(WHITE, onWhite(color)) < TEXT_RATIO.AA;

/** For each ink, the fills that it stands on, with `undefined` for a place where the fill is out of sight. */
export type Backdrops = ReadonlyMap<Use, ReadonlySet<Use | undefined>>;

export function backdropsIn({ pairings }: Findings): Backdrops {
  const backdrops = new Map<Use, Set<Use | undefined>>();
  const note = (ink: Use, fill?: Use) => obtain(backdrops, ink, () => new Set()).add(fill);
  for (const { inks, fills } of pairings) {
    if (fills.length < 2 || inks.length < 2) {
      for (const ink of inks)
        for (const fill of fills.length ? fills : [undefined]) note(ink, fill);
      continue;
    }
    // Both change with some state, such as being selected. Each ink is for the fill that shows it best.
    for (const ink of inks) {
      const ratioOn = (fill: Use) => ratioOf(ink.color, onWhite(fill.color));
      note(ink, fills.toSorted((a, b) => ratioOn(b) - ratioOn(a))[0]);
    }
  }
  return backdrops;
}

/**
 * The bright accents that need not be darkened, as text: those that nothing stands on, and those whose
 * dark inks stand nowhere else, and so can stay dark too.
 */
export function accentsThatStay(
  fills: readonly Use[],
  backdrops: Backdrops,
  bareFills: ReadonlySet<Use>,
): Set<string> {
  const pairs = [...backdrops].flatMap(([ink, all]) =>
    [...all].flatMap((fill) => (fill ? { ink, fill } : [])),
  );
  const pairsByFill = groupBy(pairs, ({ fill }) => write(fill.color));
  const accents = fills.filter(({ color }) => isVivid(color) && isBright(color));
  const staying = new Set<string>();
  for (const [color, uses] of groupBy(accents, (use) => write(use.color))) {
    const suits = ({ ink, fill }: { ink: Use; fill: Use }) =>
      lightnessOf(ink.color) > lightnessOf(fill.color) ||
      (ink.kind !== 'text' &&
        !ink.token &&
        [...backdrops.get(ink)!].every((one) => one && write(one.color) === color));
    if (pairsByFill.get(color)?.every(suits) ?? uses.every((use) => bareFills.has(use)))
      staying.add(color);
  }
  return staying;
}
