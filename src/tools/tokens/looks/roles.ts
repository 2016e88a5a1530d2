import { opposite, SCHEMES, type Scheme } from '../../../core/themes/look';
import type { Axis } from '../model';
import { toKey } from '../names';
import { isMobile, labelOf, timeOfDayIn, type Label } from './labels';
import type { Overrides } from './overrides';

/** What one mode gives. With no `scheme` it suits both. `palette` is empty for the default one. */
export interface Role extends Label {
  readonly mode: string;
  /** Set if its scheme is only a guess: the opposite of this mode's. */
  readonly partner?: string;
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
  const taken = new Set<string>();
  const roles = others.map((mode) => {
    const { scheme, palette: short } = labelOf(mode);
    const stem = scheme || !short || taken.has(short) ? toKey(mode) : short;
    let palette = stem;
    for (let count = 2; taken.has(palette); count++) palette = `${stem}${count}`;
    taken.add(palette);
    return { mode, palette };
  });
  return [{ mode: first, palette: '' }, ...roles];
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

/** Of modes that claim one look, the plainest name has it. Each of the others is a palette. */
function settleClaims(labels: readonly Role[], overrides: Overrides): Role[] {
  const strength = ({ mode, scheme }: Role) =>
    labelOf(mode).scheme !== scheme ? 0 : timeOfDayIn(mode) ? 1 : 2;
  const given = labels.map((label) => ({
    ...label,
    scheme: overrides.schemeOf(label.mode) ?? label.scheme,
  }));
  const claimOf = ({ palette, scheme, contrast }: Role) => [palette, scheme, contrast].join();
  const claims = new Set<string>();
  const settled = new Map<Role, Role>();
  for (const label of [...given].sort((a, b) => strength(b) - strength(a))) {
    const time = timeOfDayIn(label.mode);
    const ownName = toKey(time ? `${label.palette} ${time}` : label.mode);
    let role = label;
    for (let count = 1; claims.has(claimOf(role)); count++) {
      role = { ...label, palette: ownName + (count > 1 ? count : '') };
    }
    claims.add(claimOf(role));
    settled.set(label, role);
  }
  return given.map((label) => settled.get(label)!);
}

/** An axis whose names say light, dark or high contrast. What else they say names a palette. */
export function themeRoles(
  axis: Axis,
  overrides: Overrides,
  looksLike: (mode: string) => Scheme | undefined,
): Role[] {
  const forced = overrides.schemes.filter((override) => override.axis === axis);
  const isForced = (mode: string) => forced.some((override) => override.mode === mode);
  const labels = settleClaims(labelsOf(axis), overrides);
  const first = forced[0]?.mode ?? overrides.picks.get(axis) ?? restingMode(axis).mode;
  const hasBare = labels.some((label) => !label.palette) && !overrides.picks.has(axis);
  const main = hasBare ? '' : labels.find(({ mode }) => mode === first)!.palette;

  const roles: Role[] = forced.map(({ mode, scheme }) => ({ mode, scheme, palette: '' }));
  for (const label of labels) {
    const isWanted = (overrides.picks.get(axis) ?? label.mode) === label.mode;
    if (!isWanted || isForced(label.mode)) continue;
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
    unnamed.find(
      ({ mode, palette }) => !schemesIn(palette).length && looksLike(mode) !== schemesIn('')[0],
    );
  return roles.map((role) => {
    if (!unnamed.includes(role)) return role;
    const palette = role === standIn && schemesIn('').length === 1 ? '' : role.palette;
    const taken = schemesIn(palette);
    if (taken.length !== 1) return role;
    const partner = roles.find(
      (other) => other.palette === palette && other.scheme && !other.contrast,
    )!;
    return { ...role, palette, scheme: opposite(taken[0]!), partner: partner.mode };
  });
}
