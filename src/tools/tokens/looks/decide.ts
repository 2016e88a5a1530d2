import { fail, quote } from '../../../core/base/errors';
import {
  CONTRASTS,
  SCHEMES,
  type Contrast,
  type Look,
  type Scheme,
} from '../../../core/themes/look';
import { unique } from '../collections';
import { MAX_LOOKS } from '../limits';
import type { Axis, Choice } from '../model';
import { toKey } from '../names';
import type { ImportOptions } from '../options';
import { classify, type Plan } from './classify';
import type { Compute } from './compute';
import { guessScheme } from './guessScheme';
import { readOverrides } from './overrides';
import type { Role } from './roles';

export interface ChosenLook {
  readonly look: Look;
  readonly choice: Choice;
}

export const describeLook = ({ palette, scheme, contrast }: Look): string =>
  [palette !== 'default' && palette, scheme, contrast === 'high' && 'high contrast']
    .filter(Boolean)
    .join(' ');

/** Every way to take one palette from each axis. Axes that name the same palettes move together. */
function combinePalettes(plans: readonly Plan[]): string[][] {
  const offers = plans.map(({ roles }) => unique(['', ...roles.map(({ palette }) => palette)]));
  const signatures = offers.map((offer) => [...offer].sort().join('\n'));
  return offers.reduce<string[][]>(
    (combinations, offer, index) => {
      const twin = signatures.indexOf(signatures[index]!);
      const longer = combinations.flatMap((parts) =>
        (twin < index ? [parts[twin]!] : offer).map((part) => [...parts, part]),
      );
      if (longer.length > MAX_LOOKS / 2) {
        const { name, modes } = plans[index]!.axis;
        fail(
          `the axes multiply to more than ${MAX_LOOKS / 2} palettes. Hold one still, as in --pick ${name}=${modes[0]}.`,
        );
      }
      return longer;
    },
    [[]],
  );
}

function findRole(roles: readonly Role[], palette: string, scheme: Scheme, contrast: Contrast) {
  const find = (wantedScheme?: Scheme, wantedContrast?: Contrast) =>
    roles.find(
      (role) =>
        role.palette === palette &&
        role.scheme === wantedScheme &&
        role.contrast === wantedContrast,
    );
  const high = contrast === 'high' ? (find(scheme, 'high') ?? find(undefined, 'high')) : undefined;
  return high ?? find(scheme) ?? find();
}

function describePlan({ axis, kind, roles, why }: Plan, looks: readonly ChosenLook[]): string[] {
  const { name, modes } = axis;
  const others = (used: readonly string[]) =>
    modes.filter((mode) => !used.includes(mode)).join(', ');
  if (kind === 'fixed') {
    const { mode } = roles[0]!;
    return modes.length > 1
      ? [`Axis ${quote(name)} stays at ${mode} (${why}). Not used: ${others([mode])}.`]
      : [];
  }
  const uses = roles.flatMap(({ mode, palette }) => {
    const own = looks.filter(({ choice }) => choice.get(axis) === mode).map(({ look }) => look);
    if (!own.length) return [];
    if (kind === 'palettes') return { mode, use: palette || 'default' };
    return {
      mode,
      use: own
        .filter((look) => look.palette === own[0]!.palette)
        .map(describeLook)
        .join(' and '),
    };
  });
  const unused = others(uses.map(({ mode }) => mode));
  const list = unique(uses.map(({ mode, use }) => `${mode} → ${use}`)).join(', ');
  return [`Axis ${quote(name)} gives the ${kind}: ${list}.${unused && ` Not used: ${unused}.`}`];
}

/** Decides which modes make up each look, and says so in `decisions`. */
export function decideLooks(
  axes: readonly Axis[],
  options: ImportOptions,
  compute: Compute,
  decisions: string[],
): ChosenLook[] {
  const plans = classify(axes, readOverrides(axes, options), compute);
  const looks: ChosenLook[] = [];
  const names = new Set<string>();

  for (const parts of combinePalettes(plans)) {
    const stem = toKey(unique(parts).filter(Boolean).join(' ')) || 'default';
    let palette = stem;
    for (let count = 2; names.has(palette); count++) palette = `${stem}${count}`;
    names.add(palette);
    for (const contrast of CONTRASTS) {
      for (const scheme of SCHEMES) {
        const found = plans.map((plan, index) =>
          findRole(plan.roles, parts[index]!, scheme, contrast),
        );
        const roles = found.filter((role) => role !== undefined);
        if (
          roles.length < plans.length ||
          (contrast === 'high' && !roles.some((role) => role.contrast))
        )
          continue;
        const choice: Choice = new Map(plans.map(({ axis }, index) => [axis, roles[index]!.mode]));
        if (roles.some((role) => role.scheme) || guessScheme(compute(choice)) === scheme) {
          looks.push({ look: { palette, scheme, contrast }, choice });
        }
      }
    }
  }

  // A palette needs a standard theme. If it has only high-contrast ones, they serve.
  const hasStandard = new Set(
    looks.flatMap(({ look }) => (look.contrast === 'standard' ? look.palette : [])),
  );
  if (!looks.some(({ look }) => look.palette === 'default')) {
    fail('the modes do not add up to a light or a dark theme. Name them with --light and --dark.');
  }
  const usable = looks.map((chosen): ChosenLook =>
    hasStandard.has(chosen.look.palette)
      ? chosen
      : { ...chosen, look: { ...chosen.look, contrast: 'standard' } },
  );
  for (const plan of plans) decisions.push(...describePlan(plan, usable));
  if (!plans.some(({ kind }) => kind === 'themes')) {
    decisions.push(`No name says light or dark, so the theme is ${usable[0]!.look.scheme}.`);
  }
  return usable;
}
