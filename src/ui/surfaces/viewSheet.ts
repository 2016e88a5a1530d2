// A `View`'s default props and its fill share one sheet, because each sheet costs it a subscription.
import type { Scope } from '../../core/store/scope';
import { makeKeyedSheet } from '../shared/makeKeyedSheet';
import type { Style } from '../shared/makeSheet';
import { defaultsSheet, overDefaults, type DefaultsSheet } from '../shared/useThemedProps';
import { fillSheet, surfaceFor, type SurfaceProps } from './useSurface';

type ViewSheet = DefaultsSheet & { fill: Style };

const sheetHookFor = /* @__PURE__ */ makeKeyedSheet(
  (theme, colors: SurfaceProps, look): ViewSheet => {
    const defaults = defaultsSheet(theme, { name: 'View' });
    const surface = surfaceFor('View', overDefaults(defaults, { ...colors }));
    return { ...defaults, ...fillSheet(theme, surface, look) };
  },
);

const MOST_COLORS = 500;
/** Views that were given the same colours share one object, and so one sheet. */
const known = /* @__PURE__ */ new Map<unknown, SurfaceProps>();

export function useViewSheet(scope: Scope, props: SurfaceProps): ViewSheet {
  const { background, lightColor, darkColor } = props;
  const isOneName = lightColor == null && darkColor == null && typeof background !== 'object';
  const key = isOneName ? background : JSON.stringify([background, lightColor, darkColor]);
  let colors = known.get(key);
  if (!colors) {
    if (known.size >= MOST_COLORS) known.clear();
    known.set(key, (colors = { background, lightColor, darkColor }));
  }
  return sheetHookFor(scope)(colors)();
}

export const defaultsIn = ({ fill, ...defaults }: ViewSheet): DefaultsSheet => defaults;
