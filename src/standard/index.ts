export type {
  ColorRole,
  FontFiles,
  StandardPalette,
  StandardTheme,
  TypeVariant,
} from './standardTheme';
export { standardPalette } from './standardPalette';
export { useStandardTheme } from './useStandardTheme';
