import type { ReactNode } from 'react';
import type { Scope } from '../../core/store/scope';
import { colorForScheme, resolveColor, type SchemeColors, type ThemeColor } from '../shared/colors';
import { makeSheet, type Style } from '../shared/makeSheet';
import type { Layer } from '../text/cascade';
import { Inherit, sourceName } from '../text/Inherit';

export interface SurfaceProps extends SchemeColors {
  /** A role or a colour. Text inside takes the colour that goes with it. */
  background?: ThemeColor;
}

type Given = SurfaceProps & { children?: ReactNode; testID?: string };

const useFill = /* @__PURE__ */ makeSheet(({ colors }, layer: Layer, { scheme }) => {
  const { lightSurface, darkSurface } = layer;
  if (lightSurface == null && darkSurface == null) return { fill: {} };
  const color = colorForScheme(colors, scheme, lightSurface, darkSurface) ?? 'transparent';
  return { fill: { backgroundColor: resolveColor(colors, color) } };
});

/** Turns the surface props into a style, and has the children's text follow them. */
export function useSurface<Props extends Given>(
  scope: Scope,
  name: string,
  props: Props,
  usual?: ThemeColor,
): [fill: Style, passed: Omit<Props, keyof SurfaceProps>] {
  const { background = usual, lightColor = background, darkColor = background, ...rest } = props;
  const painted = (color?: ThemeColor) => (color === 'transparent' ? undefined : color);
  const layer = { lightSurface: painted(lightColor), darkSurface: painted(darkColor) };
  const { fill } = useFill(scope, layer);
  // Always there, so that gaining a background does not remount the children.
  const children = (
    <Inherit {...layer} source={sourceName(name, props.testID)} isInText={false}>
      {props.children}
    </Inherit>
  );
  return [fill, { ...rest, children }];
}
