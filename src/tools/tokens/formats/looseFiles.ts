import path from 'node:path';
import { labelOf } from '../looks/labels';
import type { TokenSet } from '../model';
import type { Document } from '../read/reader';
import { FigmaLinks, figmaModeName } from './figma';
import type { Format } from './format';
import { inferAxes, type NamedSet } from './inferAxes';
import { readTokenTree } from './tokenTree';

function formatOf(documents: readonly Document[]): string {
  const mention = (text: string) => documents.some((document) => document.text.includes(text));
  if (documents.some(figmaModeName)) return 'Figma variables';
  if (mention('"studio.tokens"')) return 'Tokens Studio';
  return mention('"$value"') ? 'DTCG' : 'Style Dictionary';
}

function pathOf(document: Document): string[] {
  const { dir, base } = path.parse(path.resolve(document.file));
  const stem = base.replace(/(\.tokens)?(\.json[c5]?)?$/i, '');
  return [...dir.split(path.sep), figmaModeName(document) ?? stem];
}

/**
 * Top-level groups called `light` and `dark` are modes. Each keeps its full name as well, out of
 * the theme, because aliases use that.
 */
function splitByScheme(named: NamedSet): NamedSet[] {
  const { tokens, extensions } = named.set;
  const tops = new Set(tokens.flatMap(({ path }) => (path.length > 1 ? path[0]! : [])));
  const labels = [...tops].map((top) => ({ top, ...labelOf(top) }));
  const modes = labels.filter((label) => !label.palette && (label.scheme || label.contrast));
  const has = (scheme: string) => modes.some((mode) => mode.scheme === scheme);
  if (!has('light') || !has('dark') || extensions?.length) return [named];

  const names = new Set(modes.map(({ top }) => top));
  const shared = tokens.map((token) =>
    names.has(token.path[0]!) ? { ...token, path: [] } : token,
  );
  const inside = (top: string): TokenSet => ({
    tokens: tokens
      .filter((token) => token.path[0] === top)
      .map((token) => ({
        ...token,
        id: token.id.slice(top.length + 1),
        path: token.path.slice(1),
      })),
  });
  return [
    { path: [...named.path, 'shared'], set: { tokens: shared } },
    ...[...names].map((top) => ({ path: [...named.path.slice(0, -1), top], set: inside(top) })),
  ];
}

/** Token files with nothing to say how they fit together: DTCG, Figma, Style Dictionary. */
export const readLooseFiles: Format = (documents, context) => {
  if (!documents.length) return undefined;
  const links = new FigmaLinks();
  const named = documents.flatMap((document): NamedSet[] => {
    const set = readTokenTree(document.json!, document, context, links);
    if (set.tokens.length || set.extensions?.length) return [{ path: pathOf(document), set }];
    context.report.skipped.add(document.file, 'holds no tokens');
    return [];
  });
  links.connect();
  const source = inferAxes(named.flatMap(splitByScheme), context.report);
  return { source: { format: formatOf(documents), ...source }, used: documents };
};
