import { over } from '../color/blend';
import { isFaint } from '../color/contrast';
import { byName, nameOf, tokensOf } from '../color/names/tokens';
import { forReactNative, tryRead, WHITE } from '../color/rgba';
import { quote, warn } from '../core/base/errors';
import type { ColorRole } from '../core/themes/standardTheme';
import { isNativeColor, type Tokens } from '../core/base/values';
import { isCssColor } from './isCssColor';
import { standardColors } from './standardColors';

/** Colour strings and native colours, by role. */
export type GivenColors = Partial<Record<ColorRole, unknown>>;

/** For each role, the other names that themes give it, the likeliest first. */
const FAMILIAR_NAMES: [ColorRole, ...string[]][] = [
  ['background', 'bg'],
  ['onBackground', 'text', 'foreground', 'textPrimary'],
  ['onSurfaceVariant', 'textSecondary', 'mutedForeground', 'textMuted', 'icon'],
  ['surfaceContainerLow', 'card', 'backgroundElement'],
  ['surfaceContainer', 'card', 'backgroundElement'],
  ['surfaceContainerHighest', 'backgroundSelected'],
  ['outlineVariant', 'border', 'divider'],
  ['primary', 'tint', 'brand'],
  ['onPrimary', 'primaryForeground', 'onTint', 'onBrand'],
  ['onSecondary', 'secondaryForeground'],
  ['error', 'destructive', 'danger', 'notification'],
  ['onError', 'destructiveForeground', 'errorForeground', 'onDanger'],
  ['onSuccess', 'successForeground'],
  ['onWarning', 'warningForeground'],
];

/** The value as React Native can paint it, or `undefined` if it is no colour. */
export function paintable(value: unknown): unknown {
  if (typeof value !== 'string') return isNativeColor(value) ? value : undefined;
  const color = tryRead(value);
  if (color) return forReactNative(value, color);
  return isCssColor(value) ? value : undefined;
}

/** The roles that a theme of any shape gives, by their own names or by familiar ones. */
export function givenColors(theme: Tokens, mapped: GivenColors): GivenColors {
  const underColors = byName(tokensOf(theme.colors ?? theme.color, 2));
  const atTop = byName(tokensOf(theme, 2));
  const lookUp = (key: string) => {
    const name = nameOf([key]);
    const token = underColors.get(name);
    const value = paintable(token?.value);
    if (token && value === undefined) {
      warn(`the standard theme skips ${token.path.join('.')}: ${quote(token.value)} is no colour.`);
    }
    return value ?? paintable(atTop.get(name)?.value);
  };

  const given = { ...mapped };
  const take = (role: ColorRole, ...names: string[]) => {
    for (const name of names) given[role] ??= lookUp(name);
  };
  for (const role of Object.keys(standardColors.light) as ColorRole[]) take(role, role);
  for (const [role, ...names] of FAMILIAR_NAMES) take(role, ...names);

  // To shadcn, `muted` and `accent` are pale fills. To many apps they are grey text and a brand.
  const background = tryRead(given.background ?? given.surface);
  const isFill = (name: string) => {
    const color = tryRead(lookUp(name));
    return color && background && isFaint(color, over(background, WHITE));
  };
  if (isFill('muted')) {
    take('surfaceVariant', 'muted');
    take('surfaceContainerHighest', 'muted');
  } else take('onSurfaceVariant', 'muted');
  const [accent, onAccent] = isFill('accent')
    ? (['tertiaryContainer', 'onTertiaryContainer'] as const)
    : given.primary
      ? (['tertiary', 'onTertiary'] as const)
      : (['primary', 'onPrimary'] as const);
  if (!given[accent]) {
    take(accent, 'accent');
    take(onAccent, 'onAccent', 'accentForeground');
  }

  // Expo's template is black and white on purpose.
  if (lookUp('backgroundElement')) given.primary ??= given.onBackground;
  return given;
}
