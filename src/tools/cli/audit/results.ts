import type { ContrastCoverage, MeasuredPair } from '../../../color/measurePairs';
import { obtain } from '../../collections';
import { describeLook } from '../../tokens/looks/describe';
import { plural } from '../../tokens/report';

export const fails = ({ ratio, required }: MeasuredPair): boolean => ratio < required;

/** Rounded down, so that a failing pair never reads as 4.50. */
export const showRatio = (ratio: number): string =>
  `${(Math.floor(ratio * 100 + 1e-9) / 100).toFixed(2)}:1`;

export const NO_SUGGESTION = 'No colour of this hue passes: change the background.';

function titleOf({ look, settings = {} }: MeasuredPair): string {
  const changed = Object.entries(settings).map(([name, value]) => `${name}=${value}`);
  return [describeLook(look), ...changed].join(', ');
}

/** The pairs under the name of their look, and of the settings that they need. */
export function byLook(pairs: readonly MeasuredPair[]): [string, MeasuredPair[]][] {
  const looks = new Map<string, MeasuredPair[]>();
  for (const pair of pairs) obtain(looks, titleOf(pair), () => []).push(pair);
  return [...looks];
}

export function verdict(pairs: readonly MeasuredPair[], level: string): string {
  const failed = pairs.filter(fails).length;
  const looks = new Set(pairs.map(({ look }) => describeLook(look)));
  const scope = `${plural(pairs.length, 'pair')} in ${plural(looks.size, 'look')}`;
  if (failed) return `${failed} of ${scope} ${failed === 1 ? 'fails' : 'fail'} WCAG ${level}.`;
  return `${pairs.length === 1 ? `${scope} passes` : `All ${scope} pass`} WCAG ${level}.`;
}

export const coverageOf = ({ checked, unchecked }: ContrastCoverage): string =>
  `Checked ${checked.length} of ${plural(checked.length + unchecked.length, 'colour')}.`;
