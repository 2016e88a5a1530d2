import { opposite, SCHEMES, type Scheme } from '../../../core/themes/look';
import type { Axis } from '../model';
import { toKey } from '../names';
import { isMobile, labelOf, type Label } from './labels';
import type { Overrides } from './overrides';

/** What one mode gives. With no `scheme` it suits both. `palette` is empty for the default one. */
export interface Role extends Label {
  readonly mode: string;
}

const isNamedDefault = (mode: string) => /^(default|base|baseline|standard|normal)$/i.test(mode);

/** The mode of an axis that gives neither themes nor palettes, and why. */
export function restingMode({ modes, defaultMode }: Axis): { mode: string; why: string } {
  if (defaultMode !== undefined) return { mode: defaultMode, why: 'its default' };
  const [mobile] = modes.filter(isMobile).sort((a, b) => a.length - b.length);
  if (mobile) return { mode: mobile, why: 'its mobile mode' };
  const named = modes.find(isNamedDefault);
  return named ? { mode: named, why: 'its default' } : { mode: modes[0]!, why: 'its first mode' };
}

/** An axis of brands: its resting mode is the default palette. */
export function paletteRoles(axis: Axis): Role[] {
  const { mode: first } = restingMode(axis);
  const others = axis.modes.filter((mode) => mode !== first);
  return [
    { mode: first, palette: '' },
    ...others.map((mode) => ({
      mode,
      palette: labelOf(mode).scheme ? toKey(mode) : labelOf(mode).palette || toKey(mode),
    })),
  ];
}

/** On an axis called "contrast", the mode "high" means high contrast. */
export function labelsOf({ name, modes }: Axis): Role[] {
  const isContrastAxis = /contrast/i.test(name);
  const inFull = (mode: string) =>
    isContrastAxis && !/contrast|^hc$/i.test(mode) && !labelOf(mode).scheme
      ? `${mode} contrast`
      : mode;
  return modes.map((mode) => ({ mode, ...labelOf(inFull(mode)) }));
}

/** An axis whose names say light, dark or high contrast. What else they say names a palette. */
export function themeRoles(axis: Axis, overrides: Overrides): Role[] {
  const forced = overrides.schemes.filter((override) => override.axis === axis);
  const labels = labelsOf(axis);
  const first = forced[0]?.mode ?? overrides.picks.get(axis) ?? restingMode(axis).mode;
  const hasBare = labels.some((label) => !label.palette) && !overrides.picks.has(axis);
  const main = hasBare ? '' : labels.find(({ mode }) => mode === first)!.palette;

  const roles: Role[] = forced.map(({ mode, scheme }) => ({ mode, scheme, palette: '' }));
  for (const label of labels) {
    const isWanted = (overrides.picks.get(axis) ?? label.mode) === label.mode;
    if (!isWanted || forced.some(({ mode }) => mode === label.mode)) continue;
    roles.push({ ...label, palette: label.palette === main ? '' : label.palette });
  }

  const schemesIn = (palette: string): Scheme[] =>
    SCHEMES.filter((scheme) =>
      roles.some((role) => role.palette === palette && role.scheme === scheme && !role.contrast),
    );
  // Beside "Ocean Dark", plain "Ocean" is the light one. So is "Paper", if "Dark" has no other partner.
  const unnamed = roles.filter((role) => !role.scheme && !role.contrast);
  const standIn =
    unnamed.find((role) => !role.palette) ??
    unnamed.find((role) => !schemesIn(role.palette).length);
  return roles.map((role) => {
    if (!unnamed.includes(role)) return role;
    const palette = role === standIn && schemesIn('').length === 1 ? '' : role.palette;
    const taken = schemesIn(palette);
    return taken.length === 1 ? { ...role, palette, scheme: opposite(taken[0]!) } : role;
  });
}
