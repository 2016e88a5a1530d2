import { fail } from '../core/base/errors';
import { themesIn, type Audited } from './auditedThemes';
import {
  measurePairs,
  type AuditOptions,
  type ContrastCoverage,
  type ContrastFailure,
} from './measurePairs';

/** The pairs of colours in a palette that fail WCAG 2. Throws if it finds no pair to check. */
export function auditContrast(palette: Audited, options?: AuditOptions): ContrastFailure[] {
  const { pairs } = measurePairs(themesIn(palette), options);
  if (!pairs.length) {
    fail(
      'auditContrast found no pair of colours that it can check. Name them as onX and X, xForeground and x, or text and background, or list their paths in the pairs option.',
    );
  }
  return pairs
    .filter(({ ratio, required }) => ratio < required)
    .map(({ foregroundColor, backgroundColor, ...failure }) => failure);
}

/** Which colours `auditContrast` checks with the same arguments, and which are in no pair. */
export function contrastCoverage(palette: Audited, options?: AuditOptions): ContrastCoverage {
  const { checked, unchecked } = measurePairs(themesIn(palette), options);
  return { checked, unchecked };
}
