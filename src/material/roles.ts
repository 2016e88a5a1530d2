import { MaterialDynamicColors, type DynamicColor } from '@material/material-color-utilities';
import type { AccentRoles, ColorRole } from '../standard/standardTheme';
import { accentRoles, onRole } from '../standard/roleNames';

export type MaterialRole = Exclude<ColorRole, AccentRoles<'success' | 'warning'>>;

const SURFACE_ROLES = [
  'background',
  'onBackground',
  'surface',
  'onSurface',
  'surfaceVariant',
  'onSurfaceVariant',
  'surfaceDim',
  'surfaceBright',
  'surfaceContainerLowest',
  'surfaceContainerLow',
  'surfaceContainer',
  'surfaceContainerHigh',
  'surfaceContainerHighest',
  'surfaceTint',
  'inverseSurface',
  'inverseOnSurface',
  'inversePrimary',
  'outline',
  'outlineVariant',
  'shadow',
  'scrim',
] as const;

let roles: [MaterialRole, DynamicColor][] | undefined;

/** The library's rule for each of its 49 roles. It builds one anew at each request, so keep them. */
export function materialRoles(): [MaterialRole, DynamicColor][] {
  if (roles) return roles;
  const rules = new MaterialDynamicColors();
  const accents = (['primary', 'secondary', 'tertiary'] as const).flatMap(
    (name): MaterialRole[] => [
      ...(accentRoles(name) as MaterialRole[]),
      `${name}Fixed`,
      `${name}FixedDim`,
      `${onRole(name)}Fixed`,
      `${onRole(name)}FixedVariant`,
    ],
  );
  const names = [...accents, ...SURFACE_ROLES, ...accentRoles('error')];
  return (roles = names.map((name) => [name, rules[name]()]));
}
