import type { Report } from '../report';
import { evaluate } from '../values/maths';
import { compareStrength } from './cssCascade';
import type { Strength } from './cssDeclared';

const BROWSER_REM = 16;

export interface RootFontSize extends Strength {
  readonly text: string;
  readonly place: string;
}

/** The pixels in a `rem`, if the sheets set the root's font size. */
export function remOf(
  sizes: readonly RootFontSize[],
  { decisions, warnings }: Report,
): number | undefined {
  const { text, place } = [...sizes].sort(compareStrength).at(-1) ?? {};
  if (!text) return undefined;
  const { value = 0, unit = '' } = evaluate(text, { rem: BROWSER_REM, pt: 4 / 3 }) ?? {};
  const rem = value * ({ px: 1, em: BROWSER_REM, '%': BROWSER_REM / 100 }[unit] ?? 0);
  if (!(rem > 0)) {
    warnings.add(
      'font-size',
      `${text} at ${place} is no fixed size, so 1rem is ${BROWSER_REM}px. --rem sets another`,
    );
    return undefined;
  }
  if (rem !== BROWSER_REM)
    decisions.push(`1rem is ${rem}px, by the font-size at ${place}. --rem sets another.`);
  return rem;
}
