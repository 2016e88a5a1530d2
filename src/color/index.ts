export { auditContrast, contrastCoverage } from './auditContrast';
export { alpha, mix } from './blend';
export { contrastRatio, readableOn } from './contrast';
export type { AuditOptions, ContrastCoverage, ContrastFailure, ContrastPair } from './measurePairs';
export { withPrimary } from './withPrimary';
