import { isEqual } from '../../../core/base/values';
import type { Look, ThemeEntry } from '../../../core/themes/look';
import { isObject } from '../../collections';
import type { Departure } from '../looks/settingLooks';
import type { Axis, Choice } from '../model';
import { toKey } from '../names';
import type { Notes } from '../report';
import type { ImportedSetting, ImportedTokens } from './toOptions';

/** By look, as `LOOK_UP_PATCH` finds them. */
type Patches = Record<string, ImportedTokens>;

/** A setting as data, from which both its code and its function are made. */
export interface SettingTable {
  readonly name: string;
  readonly default: string;
  readonly values: readonly string[];
  /** For each value but the default. */
  readonly patches: ReadonlyMap<string, Patches>;
}

const keyOfLook = ({ palette, scheme, contrast }: Look) => `${palette} ${scheme} ${contrast}`;

/** A look that the source lacks, such as a palette that the app adds, takes its scheme's patch. */
const patchFor = (patches: Patches | undefined, look: Look) =>
  patches?.[keyOfLook(look)] ?? patches?.[look.scheme] ?? patches?.any;

/** `patchFor`, for the generated module. */
export const LOOK_UP_PATCH = `type Patches = Record<string, DeepPatch<Theme>>;

const patchFor = (patches: Patches | undefined, look: Look) =>
  patches?.[\`\${look.palette} \${look.scheme} \${look.contrast}\`] ?? patches?.[look.scheme] ?? patches?.any;`;

function difference(
  base: ImportedTokens,
  changed: ImportedTokens,
  onRemoved: (key: string) => void,
): ImportedTokens {
  for (const key of Object.keys(base)) if (!(key in changed)) onRemoved(key);
  const entries = Object.entries(changed).flatMap(([key, value]) => {
    const old = base[key];
    if (isEqual(old, value)) return [];
    if (!isObject(old) || !isObject(value)) return [[key, value]];
    return [[key, difference(old, value, (inner) => onRemoved(`${key}.${inner}`))]];
  });
  return Object.fromEntries(entries);
}

function findPatches(
  bases: readonly ThemeEntry[],
  changed: readonly ThemeEntry[],
  onRemoved: (path: string) => void,
): Patches {
  const patches: Patches = {};
  const seen = new Set<string>();
  bases.forEach(({ look, theme }, index) => {
    const patch = difference(
      theme as ImportedTokens,
      changed[index]!.theme as ImportedTokens,
      onRemoved,
    );
    const key = !index ? 'any' : seen.has(look.scheme) ? keyOfLook(look) : look.scheme;
    seen.add(look.scheme);
    if (!isEqual(patchFor(patches, look), patch)) patches[key] = patch;
  });
  return patches;
}

/** A key for each name, with a number added where two would be the same. */
function keysFor(names: readonly string[]): string[] {
  const keys = names.map(toKey);
  return keys.map((key, index) => (keys.indexOf(key) < index ? `${key}_${index + 1}` : key));
}

/** `changed` has, for each departure, a theme for each of `bases`. */
export function buildSettings(
  axes: readonly Axis[],
  defaults: Choice,
  bases: readonly ThemeEntry[],
  changed: ReadonlyMap<Departure, readonly ThemeEntry[]>,
  warnings: Notes,
): SettingTable[] {
  const names = keysFor(axes.map(({ name }) => name));
  return axes.map((axis, index) => {
    const values = keysFor(axis.modes);
    const valueOf = (mode: string) => values[axis.modes.indexOf(mode)]!;
    const patches = new Map<string, Patches>();
    for (const [{ axis: own, mode }, themes] of changed) {
      const onRemoved = (path: string) =>
        warnings.add(path, `stays at ${axis.name}=${mode}, which lacks it`);
      if (own === axis) patches.set(valueOf(mode), findPatches(bases, themes, onRemoved));
    }
    return { name: names[index]!, default: valueOf(defaults.get(axis)!), values, patches };
  });
}

export const toSetting = ({ default: first, values, patches }: SettingTable): ImportedSetting => ({
  default: first,
  values,
  apply: (_, value, look) => patchFor(patches.get(value), look),
});
