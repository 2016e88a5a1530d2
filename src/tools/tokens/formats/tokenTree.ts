import { isObject } from '../../collections';
import { isDescriptive, isInert } from '../inert';
import { checkExpansion } from '../limits';
import type { Extension, Token, TokenSet } from '../model';
import { isUrl, type Document } from '../read/reader';
import { excerpt } from '../report';
import { nameInReference, withReferences } from './aliases';
import { figmaType, type FigmaLinks } from './figma';
import type { Context } from './format';
import { followPointer, inlinePointers } from './pointers';
import { noteExtensions, noteUnread } from './unreadFields';

type Node = Record<string, unknown>;

const PROSE = new Set(['string', 'text', 'content']);
/** A group's fields that are read. `$defs` holds what pointers lead to. */
const GROUP_FIELDS = new Set(['$type', '$extends', '$ref', '$defs']);
/** A token's fields that are read, beside its value. */
const TOKEN_FIELDS = new Set(['$type', 'type', 'alpha', '$alpha', 'unit', '$unit']);

/** The older `value` form, as opposed to a group with a member called "value". */
function isOlderToken(node: Node): boolean {
  if (!('value' in node)) return false;
  return !isObject(node.value) || typeof node.type === 'string' || !holdsToken(node.value);
}

export function holdsToken(node: Node): boolean {
  if ('$value' in node || ('value' in node && !('unit' in node || 'space' in node))) return true;
  return Object.values(node).some((member) => isObject(member) && holdsToken(member));
}

export const isToken = (node: Node): boolean => '$value' in node || isOlderToken(node);

/** Whether a field is a token or a group of its own. */
function isMember(key: string, field: unknown, isInToken: boolean): field is Node {
  if (!isObject(field)) return false;
  if (key[0] === '$' && key !== '$root') return key !== '$defs' && isToken(field);
  // Style Dictionary's output keeps a copy of each token's source under `original`.
  return !isInToken || (key !== 'original' && holdsToken(field));
}

/** In a group, `title: '#fff'` is a colour that lacks its `$value`, not a description. */
export const looksLikeValue = (key: string, field: unknown): boolean =>
  typeof field === 'number'
    ? !/version|id$/i.test(key)
    : typeof field === 'string' &&
      /^(#[\da-f]{3,8}|[\d.]+(px|rem)|(rgb|hsl|oklch)a?\(.*)$/i.test(field);

/** Whether a node that is no token has no members either, and nothing that is reported by itself. */
const isBare = (node: Node, extraKey?: string) =>
  Object.entries(node).every(
    ([key, field]) =>
      key === extraKey ||
      (!isMember(key, field, false) &&
        (key[0] === '$' || (isDescriptive(key) && !looksLikeValue(key, field)))),
  );

/** A token may have a member that is itself a token, and happens to be called `alpha`. */
const unlessToken = (field: unknown) =>
  isObject(field) && holdsToken(field) ? undefined : (field ?? undefined);

const textOr = (value: unknown, otherwise?: string) =>
  typeof value === 'string' ? value : otherwise;

/** The Design Tokens plugin for Figma writes the key without its `$`. */
function extensionsKey(node: Node): string | undefined {
  if (isObject(node.$extensions)) return '$extensions';
  const isOwnKey = isObject(node.extensions) && (isToken(node) || !holdsToken(node.extensions));
  return isOwnKey ? 'extensions' : undefined;
}

/** Style Dictionary takes a bare number in its category `size` for rem, and other tools for pixels. */
function isBareSize(node: Node, path: readonly string[], value: unknown, type = 'size'): boolean {
  const category = isObject(node.attributes) ? node.attributes.category : path[0];
  return (
    category === 'size' &&
    /^(size|dimension|fontSize)$/.test(type) &&
    /^-?\d*\.?\d+$/.test(String(value)) &&
    Number(value) !== 0 &&
    !/weight|opacity/i.test(path.join())
  );
}

/** Flattens groups of tokens: any DTCG draft, Tokens Studio's sets, Style Dictionary's form. */
export function readTokenTree(
  tree: Node,
  document: Document,
  { reader, report, options }: Context,
  links?: FigmaLinks,
): TokenSet {
  const { file } = document;
  const tokens: Token[] = [];
  const extensions: Extension[] = [];

  function addToken(node: Node, path: string[], id: string, declaredType?: string, extra?: Node) {
    const type = (extra && figmaType(extra)) ?? declaredType;
    const written = '$value' in node ? node.$value : node.value;
    const studio = extra?.['studio.tokens'];
    const modifier = isObject(studio) ? withReferences(studio.modify, false) : undefined;
    const alpha = unlessToken(node.alpha ?? node.$alpha);
    const ownUnit = unlessToken(node.unit ?? node.$unit);
    const hasNoUnit = ownUnit === undefined && isBareSize(node, path, written, type);
    if (hasNoUnit && !options.sizeUnit) {
      report.warnings.add(
        id,
        'has no unit, and is read as pixels. Style Dictionary reads it as rem: for that, pass --size-unit rem',
      );
    }
    tokens.push({
      id,
      path,
      file,
      type,
      modifier,
      alpha: withReferences(alpha, false),
      unit: hasNoUnit && options.sizeUnit === 'rem' ? 'rem' : ownUnit,
      value: withReferences(written, PROSE.has(type!)),
    });
    checkExpansion(tokens.length, file);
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
    const extraKey = extensionsKey(node);
    const extra = extraKey === undefined ? undefined : (node[extraKey] as Node);
    if (hasValue) addToken(node, path, id, type, extra);
    else if (node.$extends ?? node.$ref) addExtension(node.$extends ?? node.$ref, path);
    else if (path.length && isBare(node, extraKey)) report.skipped.add(id, 'has no $value');
    if (extra) noteExtensions(id || file, extra, hasValue, report.skipped);

    const valueKey = hasValue && ('$value' in node ? '$value' : 'value');
    for (const key in node) {
      if (key === valueKey || key === extraKey) continue;
      const member = node[key];
      const memberId = id ? `${id}.${key}` : key;
      if (isMember(key, member, hasValue)) visit(member, [...path, key], memberId, type);
      else if ((hasValue ? TOKEN_FIELDS : GROUP_FIELDS).has(key)) continue;
      else if (hasValue || key[0] === '$') noteUnread(id || file, key, member, report.skipped);
      else if ((member ?? '') === '' && !isDescriptive(key))
        report.skipped.add(memberId, 'has no value');
      else if (!isInert(key, member) || looksLikeValue(key, member)) {
        report.skipped.add(memberId, `${excerpt(member)} is not a token: it needs a $value key`);
      }
    }
  }

  visit(inlinePointers(tree, document, reader), [], '');
  // `{ "a.b": … }` and `{ a: { b: … } }` are one name.
  if (tokens.some(({ path }) => path.some((key) => key.includes('.')))) {
    const seen = new Set<string>();
    for (const { id } of tokens) {
      if (seen.has(id)) report.warnings.add(id, `is written twice in ${file}; the later one wins`);
      seen.add(id);
    }
  }
  return { tokens, extensions };
}
