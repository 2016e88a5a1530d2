import { Platform } from 'react-native';
import type { StandardFonts } from '../core/themes/standardTheme';

export const systemFonts = (): StandardFonts =>
  Platform.OS === 'ios'
    ? { sans: 'System', serif: 'ui-serif', rounded: 'ui-rounded', mono: 'ui-monospace' }
    : { sans: 'sans-serif', serif: 'serif', rounded: 'sans-serif', mono: 'monospace' };

/** Whether each weight of the system's font is a family of its own: see systemFace.ts. */
export const hasNamedFaces = (): boolean => Platform.OS === 'android';
