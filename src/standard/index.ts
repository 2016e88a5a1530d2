export type {
  ColorRole,
  FontFiles,
  StandardPalette,
  StandardTheme,
  TypeVariant,
} from '../core/themes/standardTheme';
export { standardPalette } from './standardPalette';
export { useStandardTheme } from './useStandardTheme';
