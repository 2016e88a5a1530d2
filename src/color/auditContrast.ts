import {
  measurePairs,
  type Audited,
  type AuditOptions,
  type ContrastFailure,
} from './measurePairs';

/** The pairs of colours in a palette that fail WCAG 2. Throws if it finds no pair to check. */
export function auditContrast(palette: Audited, options?: AuditOptions): ContrastFailure[] {
  return measurePairs(palette, options)
    .filter(({ ratio, required }) => ratio < required)
    .map(({ foregroundColor, backgroundColor, ...failure }) => failure);
}
