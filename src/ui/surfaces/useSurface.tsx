import { useContext, type ReactNode } from 'react';
import type { Scope } from '../../core/store/scope';
import type { Look } from '../../core/themes/look';
import type { StandardTheme } from '../../core/themes/standardTheme';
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

export function surfaceFor(name: string, props: Given, usual?: ThemeColor): Surface {
  const { background = usual, lightColor = background, darkColor = background } = props;
  const source = process.env.NODE_ENV === 'production' ? name : sourceName(name, props.testID);
  return surfaceOf(lightColor, darkColor, source);
}

export function fillSheet(
  { colors }: StandardTheme,
  surface: Surface,
  look: Look,
): { fill: Style } {
  const { lightSurface, darkSurface } = surface;
  if (lightSurface == null && darkSurface == null) return { fill: {} };
  const color = colorForScheme(colors, look.scheme, lightSurface, darkSurface) ?? 'transparent';
  return { fill: { backgroundColor: resolveColor(colors, color) } };
}

const fillHookFor = /* @__PURE__ */ makeKeyedSheet(fillSheet);

/** The children, with their text following the surface. */
export function useChildrenOn(surface: Surface, children: ReactNode): ReactNode {
  const context = cascadeContext();
  // Always there, so that gaining a background does not remount the children.
  return (
    <context.Provider value={cascadeOn(surface)(useContext(context))}>{children}</context.Provider>
  );
}

/** Turns the surface props into a style, and gives the children with their text following it. */
export function useSurface(
  scope: Scope,
  name: string,
  props: Given,
  usual?: ThemeColor,
): { fill: Style; children: ReactNode } {
  const surface = surfaceFor(name, props, usual);
  const children = useChildrenOn(surface, props.children);
  return { fill: fillHookFor(scope)(surface)().fill, children };
}

/** The props that are React Native's. */
export function withoutSurface<Props extends SurfaceProps>(
  props: Props,
): Omit<Props, keyof SurfaceProps> {
  const { background, lightColor, darkColor, ...passed } = props;
  return passed;
}
