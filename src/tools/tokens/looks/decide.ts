import { fail } from '../../../core/base/errors';
import {
  CONTRASTS,
  opposite,
  SCHEMES,
  type Contrast,
  type Scheme,
} from '../../../core/themes/look';
import { unique } from '../../collections';
import { MAX_LOOKS } from '../limits';
import type { Axis, Choice } from '../model';
import { toKey } from '../names';
import { classify, type Plan } from './classify';
import type { Compute } from './compute';
import { describePlan, flag, type ChosenLook } from './describe';
import { guessScheme, type Models } from './guessScheme';
import type { Overrides } from './overrides';
import type { Role } from './roles';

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

/** Decides which modes make up each look, and says so in `decisions`. */
export function decideLooks(
  axes: readonly Axis[],
  overrides: Overrides,
  compute: Compute,
  decisions: string[],
): ChosenLook[] {
  const plans = classify(axes, overrides, compute);
  const guesses = new Set<string>();
  const looks: ChosenLook[] = [];
  const names = new Set<string>();

  const models: Models = () => {
    const [light, dark] = SCHEMES.map((scheme) => looks.find(({ look }) => look.scheme === scheme));
    return light && dark && { light: compute(light.choice), dark: compute(dark.choice) };
  };

  /** The scheme of modes whose names give none: as the caller or the source says, or else a guess. */
  function schemeOf(palette: string, choice: Choice, contrast: Contrast): Scheme {
    const modes = [...choice].filter(([axis]) => axis.modes.length > 1).map(([, mode]) => mode);
    const said = [palette, ...modes].map(overrides.schemeOf).find(Boolean);
    const declared = [...choice].map(([axis, mode]) => axis.schemes?.get(mode)).find(Boolean);
    if (said ?? declared) return (said ?? declared)!;
    const { scheme = 'light', evidence = 'no colour tells' } =
      guessScheme(compute(choice), models) ?? {};
    const subject = palette === 'default' ? 'the theme' : `the palette ${palette}`;
    if (contrast === 'standard') {
      guesses.add(
        `No name says light or dark, so ${subject} is ${scheme} (${evidence}). ${flag('scheme', palette, opposite(scheme))} overrules this.`,
      );
    }
    return scheme;
  }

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
        if (roles.some((role) => role.scheme) || schemeOf(palette, choice, contrast) === scheme) {
          looks.push({ look: { palette, scheme, contrast }, choice });
        }
      }
    }
  }

  overrides.checkSchemes();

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
  decisions.push(...guesses);
  return usable;
}
