// Names for tokens: the app's own, else those that the bridges know, else by what the colour is for.
import { write, type Rgba } from '../../../color/rgba';
import { toLch } from '../../../color/shades';
import { groupBy, unique } from '../../collections';
import type { Use } from '../find/find';
import type { Role } from '../find/roles';
import { keyOf, lineage, upperFirst } from '../read/syntax';
import { isScrim } from './darkColors';
import { isBright, isVivid, lightnessOf } from './pairs';
import type { Draft } from './token';

const SUFFIX: Record<Role, string> = {
  fill: 'Background',
  ink: 'Text',
  border: 'Border',
  shadow: 'Shadow',
};
/** Where each hue's range ends, in Oklch. */
const HUES = Object.entries({
  pink: 10,
  red: 38,
  orange: 75,
  yellow: 115,
  green: 170,
  teal: 215,
  blue: 285,
  purple: 335,
});
const FILLER = /^(colou?rs?|palette|theme|constants?|styles?|default|app|globals?)$/;

function camelCase(names: readonly string[], without: RegExp) {
  const words = names
    .join(' ')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z0-9]+/);
  const [first, ...rest] = unique(words.filter((word) => word && !without.test(word)));
  return first && /^[a-z]/.test(first) ? first + rest.map(upperFirst).join('') : undefined;
}

/** `COLOR_DEEP_BLUE` gives `deepBlue`. `white` gives nothing, as it would not be white in the dark. */
export function ownNameOf({ ownName, role }: Use): string | undefined {
  const name = ownName && camelCase(ownName, FILLER);
  if (!name || /white|black/i.test(name) || name in Object.prototype) return undefined;
  // Nor does `background` suit a text that happens to have its colour.
  const isMisleading =
    role === 'fill'
      ? /^text/.test(name)
      : /^(background|bg)/.test(name) || (role !== 'ink' && name === 'text');
  return isMisleading ? undefined : name;
}

/** `badge`, if the colour is only ever in styles of that name. */
function styleNameOf({ uses }: Draft) {
  const names = unique(
    uses.map(
      ({ node }) =>
        lineage(node)
          .filter(({ type }) => type === 'ObjectProperty')
          .map(keyOf)[1],
    ),
  );
  return names.length === 1 && names[0]
    ? camelCase([names[0]], /^(styles?|container|wrapper|view|text|background|border)$/)
    : undefined;
}

function hueOf(color: Rgba) {
  const { c, h = 0 } = toLch(color);
  return c < 0.015 || (c < 0.05 && !isBright(color))
    ? undefined
    : (HUES.find(([, end]) => h < end)?.[0] ?? 'pink');
}

/** From the best to the last resort, which is numbered if it is taken too. */
function usualNames({ role, light, special }: Draft): string[] {
  const hue = hueOf(light);
  if (special === 'raised') return ['card', 'cardRaised'];
  if (role === 'shadow') return ['shadow'];
  if (role === 'border' && lightnessOf(light) >= 0.99) return ['borderInverse'];
  if (role === 'border')
    return hue
      ? [`${hue}Border`]
      : lightnessOf(light) < 0.75
        ? ['borderStrong']
        : ['border', 'borderSubtle'];
  if (role === 'ink') {
    if (special === 'onBright') return ['onAccent'];
    if (hue) return [`${hue}Text`];
    return lightnessOf(light) > 0.9
      ? ['onPrimary', 'onPrimaryMuted']
      : lightnessOf(light) > 0.55
        ? ['textMuted']
        : ['textSecondary'];
  }
  if (isScrim(light)) return ['scrim'];
  if (light.alpha < 1) return [hue ? `${hue}Overlay` : 'overlay'];
  if (hue) return [isVivid(light) || !isBright(light) ? hue : `${hue}Tint`];
  return lightnessOf(light) > 0.94
    ? ['card', 'surfaceMuted']
    : isBright(light)
      ? ['surfaceMuted', 'surfaceStrong']
      : ['surfaceInverse'];
}

export type StandardName = 'background' | 'text' | 'primary' | 'border';

/** The draft that each name of the standard theme suits best. `drafts` has the most used first. */
export function standardDrafts(
  drafts: readonly Draft[],
  page: Rgba,
): Partial<Record<StandardName, Draft>> {
  const best = (name: StandardName, suits: (draft: Draft) => boolean) =>
    drafts.find(({ existing }) => existing === name) ??
    drafts.find((draft) => draft.ownName === name && suits(draft)) ??
    drafts.find(suits);
  const isAccent = ({ light }: Draft) => light.alpha === 1 && isVivid(light);
  return {
    background: best(
      'background',
      ({ role, light, special }) => role === 'fill' && !special && write(light) === write(page),
    ),
    text: best(
      'text',
      ({ role, light, dark, special }) =>
        role === 'ink' &&
        !special &&
        !hueOf(light) &&
        lightnessOf(light) < 0.42 &&
        lightnessOf(dark) > 0.5,
    ),
    primary:
      best('primary', (draft) => draft.role === 'fill' && isAccent(draft)) ??
      best('primary', (draft) => draft.role === 'ink' && isAccent(draft)),
    border: best(
      'border',
      ({ role, light }) =>
        role === 'border' &&
        !hueOf(light) &&
        lightnessOf(light) >= 0.75 &&
        lightnessOf(light) < 0.99,
    ),
  };
}

/** Drafts of one own name that came out the same in the dark get the same name, and so become one token. */
export function nameDrafts(
  drafts: readonly Draft[],
  standard: Partial<Record<StandardName, Draft>>,
  defaultText: Draft | undefined,
  reserved: Iterable<string>,
): Map<Draft, string> {
  const names = new Map<Draft, string>();
  const taken = new Set(reserved);
  function give(draft: Draft, ...wishes: (string | undefined)[]) {
    const name = names.has(draft) ? undefined : wishes.find((wish) => wish && !taken.has(wish));
    if (!name) return;
    names.set(draft, name);
    taken.add(name);
  }
  const valuesOf = ({ ownName, light, dark }: Draft) => `${ownName} ${write(light)} ${write(dark)}`;

  for (const draft of drafts) if (draft.existing) names.set(draft, draft.existing);
  for (const [name, draft] of Object.entries(standard)) {
    if (
      draft &&
      (draft.ownName === name ||
        (!draft.ownName && !drafts.some(({ ownName }) => ownName === name)))
    )
      give(draft, name);
  }
  if (defaultText && !defaultText.ownName) give(defaultText, 'textDefault');
  const usesIn = (group: Draft[]) => group.reduce((sum, { uses }) => sum + uses.length, 0);
  const groups = [
    ...groupBy(
      drafts.filter(({ ownName }) => ownName),
      valuesOf,
    ).values(),
  ];
  for (const group of groups.sort((a, b) => usesIn(b) - usesIn(a))) {
    const first =
      group.find((draft) => names.has(draft)) ??
      group.find(({ role }) => role === 'fill') ??
      group[0]!;
    give(first, first.ownName, first.ownName + SUFFIX[first.role]);
    if (names.has(first)) for (const draft of group) names.set(draft, names.get(first)!);
  }
  for (const draft of drafts) {
    const isPrimary =
      draft.role !== 'fill' &&
      standard.primary &&
      write(draft.light) === write(standard.primary.light);
    const usual = isPrimary ? [`primary${SUFFIX[draft.role]}`] : usualNames(draft);
    const style = styleNameOf(draft);
    give(draft, ...usual, style && style + SUFFIX[draft.role]);
    for (let number = 2; !names.has(draft); number++) give(draft, `${usual.at(-1)}${number}`);
  }
  return names;
}
