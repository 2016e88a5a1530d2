import path from 'node:path';
import type { TokenSet } from '../model';
import type { Document } from '../read/reader';
import { FigmaLinks, figmaModeName } from './figma';
import type { Format } from './format';
import { inferAxes, type NamedSet } from './inferAxes';
import { asTokenTree } from './plainValues';
import { splitBySchemeGroups } from './schemeGroups';
import { holdsToken, readTokenTree } from './tokenTree';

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

const isEmpty = ({ tokens, extensions }: TokenSet) => !tokens.length && !extensions?.length;

/** Token files with nothing to say how they fit together: DTCG, Figma, Style Dictionary, plain JSON. */
export const readLooseFiles: Format = (documents, context) => {
  if (!documents.length) return undefined;
  // Beside real tokens, a plain value is more likely a slip or some tool's setting, and is reported.
  const isPlain = !documents.some(
    ({ json, text }) => holdsToken(json!) || /"\$(ref|extends)"/.test(text),
  );
  const links = new FigmaLinks();
  const named = documents.flatMap((document): NamedSet[] => {
    const tree = (isPlain && asTokenTree(document.json!)) || document.json!;
    const set = readTokenTree(tree, document, context, links);
    if (!isEmpty(set)) return [{ path: pathOf(document), set }];
    context.report.skipped.add(document.file, 'holds no tokens');
    return [];
  });
  links.connect();
  const source = inferAxes(splitBySchemeGroups(named), context.report);
  return {
    source: { format: isPlain ? 'plain JSON' : formatOf(documents), ...source },
    used: documents,
  };
};
