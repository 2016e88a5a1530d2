import { obtain, unique } from '../../collections';
import { isMobile, labelOf } from '../looks/labels';
import type { Axis, Choice, Source, TokenSet } from '../model';
import { wordsOf } from '../names';
import type { Report } from '../report';

export interface NamedSet {
  /** Its folders, then its own name. */
  readonly path: readonly string[];
  readonly set: TokenSet;
  /** Whether it is a group in a file, whose name then stands last among its folders. */
  readonly isGroup?: boolean;
}

const FOUNDATION = /^(base|core|global|common|shared|primitive|foundation|default|token|index)s?$/;

const nameOf = ({ path }: NamedSet) => path.at(-1)!;
const saysLook = (name: string) => !!(labelOf(name).scheme ?? labelOf(name).contrast);
const isFoundation = (named: NamedSet) =>
  wordsOf(nameOf(named)).every((word) => FOUNDATION.test(word)) &&
  !saysLook(named.path.at(-2) ?? '');

/** Sets that mostly define the same tokens are alternatives. So are `x-light` and `x-dark`. */
function findAlternatives(sets: readonly NamedSet[]): NamedSet[][] {
  if (sets.length === 1) return [[...sets]];
  const families: NamedSet[][] = [];
  const familyOfToken = new Map<string, NamedSet[]>();
  const familyOfStem = new Map<string, NamedSet[]>();
  for (const named of sets) {
    const { tokens } = named.set;
    const overlaps = new Map<NamedSet[], number>();
    for (const { id } of tokens) {
      const other = familyOfToken.get(id);
      if (other) overlaps.set(other, (overlaps.get(other) ?? 0) + 1);
    }
    const [closest, overlap = 0] = [...overlaps].sort((a, b) => b[1] - a[1])[0] ?? [];
    const isAlike =
      closest && overlap * 2 >= Math.min(tokens.length, closest[0]!.set.tokens.length);
    const stem = saysLook(nameOf(named))
      ? [...named.path.slice(0, -1), labelOf(nameOf(named)).palette].join('/')
      : undefined;
    const family = familyOfStem.get(stem!) ?? (isAlike ? closest : []);
    if (family.push(named) === 1) families.push(family);
    if (stem) familyOfStem.set(stem, family);
    for (const { id } of tokens) familyOfToken.set(id, family);
  }
  return families;
}

/** A mode is named by the parts of its path that its alternatives do not share. */
function modeNames(family: readonly NamedSet[]): string[] {
  const isShared = (part: string) => family.every(({ path }) => path.includes(part));
  const names = family.map(
    (named) => named.path.filter((part) => !isShared(part)).join('-') || nameOf(named),
  );
  return names.map((name, index) => (names.indexOf(name) < index ? `${name}-${index + 1}` : name));
}

function axisName(modes: readonly string[], family: readonly NamedSet[], all: readonly NamedSet[]) {
  const shared = wordsOf(modes[0]!).find((word) =>
    modes.every((mode) => wordsOf(mode).includes(word)),
  );
  const folder = family[0]!.path.at(-2);
  const isIn = ({ path }: NamedSet) => path.at(-2) === folder;
  if (folder && !family[0]!.isGroup && family.every(isIn) && !all.every(isIn)) return folder;
  if (modes.some(saysLook)) return 'theme';
  return shared ?? (modes.some(isMobile) ? 'device' : 'mode');
}

const withoutPlaces = ({ tokens }: TokenSet): TokenSet => ({
  tokens: tokens.map((token) => ({ ...token, path: [] })),
});

/** A set with no alternative is a mode only if its name says so. "Dark blue" may be just a colour. */
function isMode(named: NamedSet, isOverride: boolean, isAlone: boolean): boolean {
  const name = nameOf(named);
  if (!saysLook(name)) return isOverride && isMobile(name);
  return isOverride || isAlone || !labelOf(name).palette;
}

/** Works out from their names and contents how sets with no manifest fit together. */
export function inferAxes(all: readonly NamedSet[], report: Report): Omit<Source, 'format'> {
  const always = all.filter(isFoundation).map(({ set }) => set);
  const families = findAlternatives(all.filter((named) => !isFoundation(named)));
  const founded = new Set(
    families.length ? always.flatMap(({ tokens }) => tokens.map(({ id }) => id)) : [],
  );
  const overridesFoundation = ({ set }: NamedSet) =>
    set.tokens.filter(({ id }) => founded.has(id)).length * 2 > set.tokens.length;
  const forAliases: TokenSet[] = [];
  const axes = new Map<string, Axis>();
  const steps: ((choice: Choice) => TokenSet[])[] = [];

  for (const family of families) {
    const isOverride = family.every(overridesFoundation);
    if (family.length === 1 && !isMode(family[0]!, isOverride, all.length === 1)) {
      always.push(family[0]!.set);
      continue;
    }
    const byMode = new Map(modeNames(family).map((mode, index) => [mode, family[index]!.set]));
    const names = [...byMode.keys()];
    const sizeOf = (mode: string) => byMode.get(mode)!.tokens.length;
    const largest = names.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a));
    const schemes = unique(names.flatMap((mode) => labelOf(mode).scheme ?? []));
    const isFoundationAMode = isOverride && schemes.length < 2;
    // The first mode is the default.
    const modes = unique([isFoundationAMode ? 'default' : largest, ...names]);
    const axis = obtain(axes, [...modes].sort().join('\n'), () => ({
      name: axisName(modes, family, all),
      modes,
    }));
    // A set may hold only what differs from the largest. If that is the light or the dark one, it
    // only answers aliases, so that a colour which the other forgot is reported.
    const isBase = !isFoundationAMode && !labelOf(largest).scheme;
    if (!isFoundationAMode && !isBase) forAliases.push(withoutPlaces(byMode.get(largest)!));
    steps.push((choice) =>
      [...(isBase ? [largest] : []), choice.get(axis)!].flatMap((mode) => byMode.get(mode) ?? []),
    );
  }

  if (always.length > 1) noteOverwrites(always, report);
  return {
    axes: [...axes.values()],
    sets: (choice) => [...forAliases, ...always, ...steps.flatMap((step) => step(choice))],
  };
}

function noteOverwrites(sets: readonly TokenSet[], { warnings }: Report) {
  const fileOf = new Map<string, string>();
  for (const { id, file } of sets.flatMap(({ tokens }) => tokens)) {
    const earlier = fileOf.get(id);
    if (earlier && earlier !== file)
      warnings.add(id, `is in ${earlier} and in ${file}, which wins`);
    fileOf.set(id, file);
  }
}
