// Groups called `light` and `dark` inside one file, which are its modes.
import { namesThePage } from '../../../color/names/findRoles';
import { groupBy } from '../../collections';
import { labelOf } from '../looks/labels';
import type { Token } from '../model';
import type { NamedSet } from './inferAxes';

/** For each token that is in a mode, where in its path the mode's name stands. */
type Levels = ReadonlyMap<Token, number>;

function isModeName(name: string) {
  const { palette, scheme, contrast } = labelOf(name);
  return !palette && !!(scheme ?? contrast);
}

const hasBothSchemes = (names: Iterable<string>) =>
  new Set([...names].filter(isModeName).flatMap((name) => labelOf(name).scheme ?? [])).size === 2;

function atTheTop(tokens: readonly Token[]): Levels | undefined {
  const tops = groupBy(
    tokens.filter(({ path }) => path.length > 1),
    ({ path }) => path[0]!,
  );
  if (!hasBothSchemes(tops.keys())) return undefined;
  return new Map(
    [...tops].flatMap(([top, members]) =>
      isModeName(top) ? members.map((token) => [token, 0] as const) : [],
    ),
  );
}

/**
 * As in `background: { light, dark }`. Two shades may be named so too, so this holds only for groups
 * that have nothing else, and only if the page is among them.
 */
function furtherIn(tokens: readonly Token[]): Levels | undefined {
  const levels = new Map<Token, number>();
  function visit(members: readonly Token[], level: number) {
    const groups = groupBy(
      members.filter(({ path }) => path.length > level),
      ({ path }) => path[level]!,
    );
    if (hasBothSchemes(groups.keys()) && [...groups.keys()].every(isModeName)) {
      for (const token of [...groups.values()].flat()) levels.set(token, level);
    } else for (const group of groups.values()) visit(group, level + 1);
  }
  // Most files have no such name, and are spared the search.
  if (tokens.some(({ id }) => /dark|night/i.test(id))) visit(tokens, 0);
  const hasPage = [...levels].some(([token, level]) => namesThePage(withoutLevel(token, level)));
  return hasPage ? levels : undefined;
}

function withoutLevel(token: Token, level: number): Token {
  const path = token.path.filter((_, index) => index !== level);
  return { ...token, path, id: path.join('.') };
}

function split({ path, set }: NamedSet, levels: Levels): NamedSet[] {
  // Each token keeps its full name as well, out of the theme, because aliases use that.
  const shared = set.tokens.map((token) => (levels.has(token) ? { ...token, path: [] } : token));
  const modes = groupBy(levels, ([token, level]) => token.path[level]!);
  return [
    { path: [...path, 'shared'], set: { tokens: shared } },
    ...[...modes].map(([mode, members]) => ({
      path: [...path, mode],
      set: { tokens: members.map(([token, level]) => withoutLevel(token, level)) },
      isGroup: true,
    })),
  ];
}

export function splitBySchemeGroups(all: readonly NamedSet[]): NamedSet[] {
  const hasFileForScheme = all.some(({ path }) => labelOf(path.at(-1)!).scheme);
  return all.flatMap((named) => {
    const { tokens, extensions } = named.set;
    const levels = extensions?.length
      ? undefined
      : (atTheTop(tokens) ?? (hasFileForScheme ? undefined : furtherIn(tokens)));
    return levels ? split(named, levels) : named;
  });
}
