import { useContext, type ReactNode } from 'react';
import type { Scope } from '../../core/store/scope';
import { colorForScheme, resolveColor, type SchemeColors, type ThemeColor } from '../shared/colors';
import { makeKeyedSheet } from '../shared/makeKeyedSheet';
import type { Style } from '../shared/makeSheet';
import { cascadeContext } from '../text/cascade';
import { sourceName } from '../text/Inherit';
import { cascadeOn, surfaceOf, type Surface } from './surface';

export interface SurfaceProps extends SchemeColors {
  /** A role or a colour. Text inside takes the colour that goes with it. */
  background?: ThemeColor;
}

type Given = SurfaceProps & { children?: ReactNode; testID?: string };

const fillHookFor = /* @__PURE__ */ makeKeyedSheet(({ colors }, surface: Surface, { scheme }) => {
  const { lightSurface, darkSurface } = surface;
  if (lightSurface == null && darkSurface == null) return { fill: {} };
  const color = colorForScheme(colors, scheme, lightSurface, darkSurface) ?? 'transparent';
  return { fill: { backgroundColor: resolveColor(colors, color) } };
});

/** Turns the surface props into a style, and gives the children with their text following it. */
export function useSurface(
  scope: Scope,
  name: string,
  props: Given,
  usual?: ThemeColor,
): { fill: Style; children: ReactNode } {
  const { background = usual, lightColor = background, darkColor = background } = props;
  const source = process.env.NODE_ENV === 'production' ? name : sourceName(name, props.testID);
  const surface = surfaceOf(lightColor, darkColor, source);
  const context = cascadeContext();
  // Always there, so that gaining a background does not remount the children.
  const children = (
    <context.Provider value={cascadeOn(surface)(useContext(context))}>
      {props.children}
    </context.Provider>
  );
  return { fill: fillHookFor(scope)(surface)().fill, children };
}

/** The props that are React Native's. */
export function withoutSurface<Props extends SurfaceProps>(
  props: Props,
): Omit<Props, keyof SurfaceProps> {
  const { background, lightColor, darkColor, ...passed } = props;
  return passed;
}
