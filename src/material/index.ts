export { createMaterialTheme, type MaterialTheme } from './createMaterialTheme';
export type { MaterialOptions, MaterialVariant } from './options';
