import { Platform } from 'react-native';
import type { StandardFonts } from './standardTheme';

export const systemFonts = (): StandardFonts =>
  Platform.OS === 'ios'
    ? { sans: 'System', serif: 'ui-serif', rounded: 'ui-rounded', mono: 'ui-monospace' }
    : { sans: 'sans-serif', serif: 'serif', rounded: 'sans-serif', mono: 'monospace' };
