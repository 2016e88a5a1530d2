import { fail, quote } from '../../../core/base/errors';
import type { Axis, Choice } from '../model';
import type { Compute } from './compute';
import { guessScheme } from './guessScheme';
import type { Overrides } from './overrides';
import { labelsOf, paletteRoles, restingMode, themeRoles, type Role } from './roles';

/** What was decided about one axis. */
export interface Plan {
  readonly axis: Axis;
  readonly kind: 'themes' | 'palettes' | 'setting' | 'fixed';
  readonly roles: readonly Role[];
  /** For a fixed axis, why it has the mode that it has. */
  readonly why?: string;
}

/** Whether any mode of `axis` gives a colour another value, starting from any of `bases`. */
function changesColors(axis: Axis, bases: readonly Choice[], compute: Compute): boolean {
  return bases.some((base) => {
    const colors = new Map(
      compute(base).flatMap(({ token, isColor, value }) => (isColor ? [[token.id, value]] : [])),
    );
    return axis.modes.some((mode) =>
      compute(new Map(base).set(axis, mode)).some(
        ({ token, isColor, value }) => isColor && colors.get(token.id) !== value,
      ),
    );
  });
}

/** Sorts the axes into those that give themes, those that give palettes, and the rest. */
export function classify(axes: readonly Axis[], overrides: Overrides, compute: Compute): Plan[] {
  const rest: Choice = new Map(
    axes.map((axis) => [axis, overrides.picks.get(axis) ?? restingMode(axis).mode]),
  );
  const saysItPlainly = (axis: Axis) =>
    labelsOf(axis).some(({ scheme, palette }) => scheme === 'dark' && !palette);

  function givesThemes(axis: Axis): boolean {
    const labels = labelsOf(axis);
    if (overrides.schemes.some((override) => override.axis === axis)) return true;
    if (overrides.settings.includes(axis) && !saysItPlainly(axis)) return false;
    if (saysItPlainly(axis) || labels.some(({ contrast }) => contrast)) return true;
    const hasPair = labels.some(
      (a) =>
        a.scheme === 'dark' && labels.some((b) => b.scheme !== 'dark' && a.palette === b.palette),
    );
    if (hasPair) return true;
    // "Light" may be a font weight, and "Dark Green" a brand.
    if (!labels.some(({ scheme }) => scheme) || axes.some(saysItPlainly)) return false;
    return labels.length === 1 || changesColors(axis, [rest], compute);
  }

  const themeAxes = axes.filter(givesThemes);
  const bases = [
    rest,
    ...themeAxes.flatMap((axis) => axis.modes.map((mode) => new Map(rest).set(axis, mode))),
  ];
  return axes.map((axis): Plan => {
    if (overrides.settings.includes(axis)) {
      if (themeAxes.includes(axis)) {
        fail(
          `the axis ${quote(axis.name)} gives the light and dark themes, so it cannot be a setting. Name another.`,
        );
      }
      return { axis, kind: 'setting', roles: [{ mode: rest.get(axis)!, palette: '' }] };
    }
    if (themeAxes.includes(axis)) {
      const looksLike = (mode: string) =>
        axis.schemes?.get(mode) ?? guessScheme(compute(new Map(rest).set(axis, mode)))?.scheme;
      return { axis, kind: 'themes', roles: themeRoles(axis, overrides, looksLike) };
    }
    const isPicked = overrides.picks.has(axis);
    if (!isPicked && axis.modes.length > 1 && changesColors(axis, bases, compute)) {
      return { axis, kind: 'palettes', roles: paletteRoles(axis) };
    }
    const why = isPicked ? 'as picked' : restingMode(axis).why;
    return { axis, kind: 'fixed', roles: [{ mode: rest.get(axis)!, palette: '' }], why };
  });
}
