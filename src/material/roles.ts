import { MaterialDynamicColors, type DynamicColor } from '@material/material-color-utilities';
import { fail, quote } from '../core/base/errors';
import type { AccentRoles, ColorRole } from '../core/themes/standardTheme';
import { accentRoles, onRole } from '../standard/roleNames';
import type { Recipe } from './options';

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

function materialRoleNames(): MaterialRole[] {
  const accents = (['primary', 'secondary', 'tertiary'] as const).flatMap(
    (name): MaterialRole[] => [
      ...(accentRoles(name) as MaterialRole[]),
      `${name}Fixed`,
      `${name}FixedDim`,
      `${onRole(name)}Fixed`,
      `${onRole(name)}FixedVariant`,
    ],
  );
  return [...accents, ...SURFACE_ROLES, ...accentRoles('error')];
}

let roles: [MaterialRole, DynamicColor][] | undefined;

/** The library's rule for each of its 49 roles. It builds one anew at each request, so keep them. */
export function materialRoles(): [MaterialRole, DynamicColor][] {
  if (roles) return roles;
  const rules = new MaterialDynamicColors();
  return (roles = materialRoleNames().map((name) => [name, rules[name]()]));
}

/** Every role of a recipe's themes. Throws if a custom colour would take the name of another. */
export function roleNames({ customColors }: Recipe): string[] {
  const customs = customColors.map(({ name }) => name);
  const statuses = ['success', 'warning'].filter((name) => !customs.includes(name));
  const names: string[] = materialRoleNames();
  for (const name of [...statuses, ...customs]) {
    for (const role of accentRoles(name)) {
      if (names.includes(role)) {
        fail(`the custom colour ${quote(name)} would replace the role ${role}. Rename it.`);
      }
      names.push(role);
    }
  }
  return names;
}
