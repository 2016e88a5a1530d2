import { alpha, over } from '../color/blend';
import { read, write } from '../color/rgba';
import type { Scheme } from '../core/themes/look';
import type { StandardColors, StandardTheme } from '../core/themes/standardTheme';
import { bridge } from './bridge';
import { fontOf, type Font } from './font';

/** The shape of a Material 3 theme in React Native Paper 5. */
export type PaperTheme = {
  dark: boolean;
  version: 3;
  isV3: true;
  mode: 'exact';
  roundness: number;
  animation: { scale: number };
  colors: StandardColors & {
    surfaceDisabled: string;
    onSurfaceDisabled: string;
    backdrop: string;
    elevation: Record<keyof StandardTheme['elevation'], string>;
  };
  fonts: StandardTheme['typography'] & { default: Font & { letterSpacing: number } };
};

/** A standard theme as a Paper theme. Equal arguments give the same object. */
export const toPaperTheme: (theme: StandardTheme, scheme: Scheme) => PaperTheme =
  /* @__PURE__ */ bridge((theme, colors, dark) => {
    const { typography, stateLayer, shape } = theme;
    // Under a translucent surface, React Native gives the shadow to the children.
    const opaque = (color: string) => write(over(read(color), read(colors.background)));
    const styles = Object.entries(typography).map(([variant, style]) => [
      variant,
      { ...style, ...fontOf(theme, style) },
    ]);
    return {
      dark,
      version: 3,
      isV3: true,
      mode: 'exact',
      // Paper multiplies this: by 3 for a card, and by 7 for a dialog.
      roundness: shape.extraSmall,
      animation: { scale: 1 },
      colors: {
        ...colors,
        surfaceDisabled: alpha(colors.onSurface, stateLayer.disabledContainer),
        onSurfaceDisabled: alpha(colors.onSurface, stateLayer.disabledContent),
        backdrop: alpha(colors.scrim, 0.4),
        elevation: {
          level0: 'transparent',
          level1: opaque(colors.surfaceContainerLow),
          level2: opaque(colors.surfaceContainer),
          level3: opaque(colors.surfaceContainerHigh),
          level4: opaque(colors.surfaceContainerHigh),
          level5: opaque(colors.surfaceContainerHighest),
        },
      },
      fonts: {
        ...Object.fromEntries(styles),
        default: { ...fontOf(theme, typography.bodyMedium), letterSpacing: 0 },
      },
    };
  });
