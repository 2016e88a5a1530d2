import type { ThemeColor } from '../shared/colors';
import { memoRecent } from '../shared/memoRecent';
import { extend, type Cascade } from '../text/cascade';

/** What a view is painted with. Views that agree share one object, and so one sheet and cascade. */
export interface Surface {
  readonly lightSurface?: ThemeColor;
  readonly darkSurface?: ThemeColor;
  /** For `logStyle`: the component that painted it. */
  readonly source: string;
}

const CLEAR: Surface = { source: '' };
const CAPACITY = 500;
const known = /* @__PURE__ */ new Map<string, Surface>();

const nameOf = (color: ThemeColor | undefined) =>
  typeof color === 'string' ? color : JSON.stringify(color);

export function surfaceOf(
  light: ThemeColor | undefined,
  dark: ThemeColor | undefined,
  source: string,
): Surface {
  const lightSurface = light === 'transparent' ? undefined : light;
  const darkSurface = dark === 'transparent' ? undefined : dark;
  if (lightSurface == null && darkSurface == null) return CLEAR;
  const key =
    light === dark && process.env.NODE_ENV === 'production'
      ? nameOf(light)
      : JSON.stringify([light, dark, source]);
  let surface = known.get(key);
  if (!surface) {
    if (known.size >= CAPACITY) known.clear();
    known.set(key, (surface = { lightSurface, darkSurface, source }));
  }
  return surface;
}

/** What text inherits on a surface. */
export const cascadeOn: (surface: Surface) => (outer: Cascade) => Cascade =
  /* @__PURE__ */ memoRecent((surface: Surface) =>
    memoRecent((outer: Cascade) =>
      surface === CLEAR && !outer.isInText
        ? outer
        : { ...extend(outer, surface, surface.source), isInText: false },
    ),
  );
