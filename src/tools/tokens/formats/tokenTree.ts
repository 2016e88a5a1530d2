import { isObject } from '../collections';
import type { Extension, Token, TokenSet } from '../model';
import { isUrl, type Document } from '../read/reader';
import { excerpt } from '../report';
import { nameInReference, withReferences } from './aliases';
import { figmaType, type FigmaLinks } from './figma';
import type { Context } from './format';
import { followPointer, inlinePointers } from './pointers';

type Node = Record<string, unknown>;

/** Keys that describe a token or a group in the forms that have no `$`. */
const DESCRIPTIVE = new Set(
  'type name description comment version deprecated themeable attributes original'.split(' '),
);
const PROSE = new Set(['string', 'text', 'content']);

/** The older `value` form, as opposed to a group with a member called "value". */
function isOlderToken(node: Node): boolean {
  if (!('value' in node)) return false;
  return !isObject(node.value) || typeof node.type === 'string' || !holdsToken(node.value);
}

function holdsToken(node: Node): boolean {
  if ('$value' in node || ('value' in node && !('unit' in node || 'space' in node))) return true;
  return Object.values(node).some((member) => isObject(member) && holdsToken(member));
}

export const isToken = (node: Node): boolean => '$value' in node || isOlderToken(node);

const textOr = (value: unknown, otherwise?: string) =>
  typeof value === 'string' ? value : otherwise;

/** Flattens groups of tokens: any DTCG draft, Tokens Studio's sets, Style Dictionary's form. */
export function readTokenTree(
  tree: Node,
  document: Document,
  { reader, report }: Context,
  links?: FigmaLinks,
): TokenSet {
  const { file } = document;
  const tokens: Token[] = [];
  const extensions: Extension[] = [];

  function addToken(node: Node, path: string[], id: string, declaredType?: string) {
    const extra = isObject(node.$extensions) ? node.$extensions : undefined;
    const type = (extra && figmaType(extra)) ?? declaredType;
    const written = '$value' in node ? node.$value : node.value;
    const studio = extra?.['studio.tokens'];
    const modifier = isObject(studio) ? withReferences(studio.modify, false) : undefined;
    tokens.push({
      id,
      path,
      file,
      type,
      modifier,
      value: withReferences(written, PROSE.has(type!)),
    });
    if (extra?.mode ?? extra?.modes ?? node.darkValue) {
      report.skipped.add(id, 'its values for other modes are not read; give each mode a file');
    }
    if (extra) links?.note(tokens, extra);
  }

  function addExtension(parent: unknown, path: string[]) {
    const text = isObject(parent) ? parent.$ref : parent;
    if (typeof text === 'string' && !text.startsWith('{') && isUrl(text)) {
      followPointer(text, document, reader);
    }
    if (typeof text === 'string') extensions.push({ path, file, target: nameInReference(text) });
    else report.skipped.add([...path, '$extends'].join('.'), 'does not name a group');
  }

  function visit(node: Node, path: string[], id: string, inheritedType?: string) {
    const type = textOr(node.$type, textOr(node.type, inheritedType));
    const hasValue = path.length > 0 && isToken(node);
    if (hasValue) addToken(node, path, id, type);
    else if (node.$extends ?? node.$ref) addExtension(node.$extends ?? node.$ref, path);
    else if (node.$type && path.length && Object.keys(node).every((key) => key[0] === '$')) {
      if (!node.$root) report.skipped.add(id, 'has no $value');
    }
    for (const key in node) {
      const member = node[key];
      if (key[0] === '$' && key !== '$root' && !(isObject(member) && '$value' in member)) continue;
      if (hasValue && (key === '$value' || (key === 'value' && !('$value' in node)))) continue;
      const memberId = id ? `${id}.${key}` : key;
      if (isObject(member)) {
        if (!hasValue || holdsToken(member)) visit(member, [...path, key], memberId, type);
      } else if (!hasValue && !DESCRIPTIVE.has(key)) {
        report.skipped.add(memberId, `${excerpt(member)} is not a token: it needs a $value key`);
      }
    }
  }

  visit(inlinePointers(tree, document, reader), [], '');
  return { tokens, extensions };
}
