import type { StandardPalette } from '../core/themes/standardTheme';
import { baseTokens } from './baseTokens';
import { standardColors } from './standardColors';

const tokens = /* @__PURE__ */ baseTokens();

/** Material 3's baseline themes. */
export const standardPalette: StandardPalette = {
  light: { colors: standardColors.light, ...tokens },
  dark: { colors: standardColors.dark, ...tokens },
  highContrast: {
    light: { colors: standardColors.highContrast.light, ...tokens },
    dark: { colors: standardColors.highContrast.dark, ...tokens },
  },
};
