import { quote } from '../../../core/base/errors';
import { opposite, type Look } from '../../../core/themes/look';
import { unique } from '../../collections';
import type { Choice } from '../model';
import { toKey } from '../names';
import type { Plan } from './classify';

export interface ChosenLook {
  readonly look: Look;
  readonly choice: Choice;
}

export const describeLook = ({ palette, scheme, contrast }: Look): string =>
  [palette !== 'default' && palette, scheme, contrast === 'high' && 'high contrast']
    .filter(Boolean)
    .join(' ');

/** A flag as it is typed in a shell: `--pick device=tablet`, `--pick 'Text size=Large'`. */
export function flag(name: string, ...parts: string[]): string {
  const value = parts.join('=');
  const isPlain = /^[\p{L}\p{N}_.=-]+$/u.test(value);
  return `--${name} ${isPlain ? value : `'${value.replaceAll("'", "'\\''")}'`}`;
}

/** What became of an axis, and the flag that overrules each guess. */
export function describePlan(
  { axis, kind, roles, why }: Plan,
  looks: readonly ChosenLook[],
): string[] {
  const { name, modes } = axis;
  const others = (used: readonly string[]) =>
    modes.filter((mode) => !used.includes(mode)).join(', ');
  if (kind === 'setting') {
    const { mode } = roles[0]!;
    return [
      `Axis ${quote(name)} gives the setting ${toKey(name)}: ${mode} (its default), ${others([mode])}.`,
    ];
  }
  if (kind === 'fixed') {
    const { mode } = roles[0]!;
    const other = modes.find((candidate) => candidate !== mode);
    if (other === undefined) return [];
    return [
      `Axis ${quote(name)} stays at ${mode} (${why}). Not used: ${others([mode])}. ` +
        `${flag('pick', name, other)} takes another mode, and ${flag('setting', name)} lets the person choose.`,
    ];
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
  const remedy =
    kind === 'palettes'
      ? `${flag('pick', name, modes.at(-1)!)} keeps only that mode.`
      : '--light and --dark choose other modes.';
  const guesses = roles.flatMap(({ mode, scheme, partner }) =>
    partner === undefined
      ? []
      : `${quote(mode)} is taken for the ${scheme} partner of ${quote(partner)}. ${flag('scheme', mode, opposite(scheme!))} overrules this.`,
  );
  return [
    `Axis ${quote(name)} gives the ${kind}: ${list}.${unused && ` Not used: ${unused}.`} ${remedy}`,
    ...guesses,
  ];
}
