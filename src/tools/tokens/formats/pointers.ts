import { fail, quote } from '../../../core/base/errors';
import { hasOwn } from '../../../core/base/values';
import { isObject, mapMembers, obtain } from '../../collections';
import { checkDepth, checkExpansion } from '../limits';
import { unescapeUri } from '../read/decode';
import type { Document, Reader } from '../read/reader';

type Node = Record<string, unknown>;

export const isPointer = (value: unknown): value is Node & { $ref: string } =>
  isObject(value) && typeof value.$ref === 'string';

/** The keys in the fragment of a `$ref`, which is a JSON Pointer (RFC 6901). */
export function keysOfPointer(ref: string): string[] {
  const [, fragment = ''] = ref.split('#');
  const keys = fragment.split('/').filter(Boolean);
  return keys.map((key) => unescapeUri(key).replaceAll('~1', '/').replaceAll('~0', '~'));
}

export function valueAt(root: unknown, keys: readonly string[]): unknown {
  return keys.reduce(
    (node, key) =>
      typeof node === 'object' && node && hasOwn(node, key) ? (node as Node)[key] : undefined,
    root,
  );
}

/** What a `$ref` points to, and the document that holds it. */
export function followPointer(
  ref: string,
  from: Document,
  reader: Reader,
): { target: unknown; document: Document } {
  const [address] = ref.split('#');
  const document = address ? reader.follow(address, from.file) : from;
  const target = valueAt(document.json, keysOfPointer(ref));
  if (target === undefined) fail(`${from.file}: the $ref ${quote(ref)} points to nothing.`);
  return { target, document };
}

/** Whether a pointer names a token or a group, which a later set may replace, and not plain data. */
function namesToken(ref: string, document: Document): boolean {
  const keys = keysOfPointer(ref);
  if (!ref.startsWith('#') || /^\$(?!root$)/.test(keys[0] ?? '')) return false;
  const target = valueAt(document.json, keys);
  if (keys.includes('$value') || target === undefined) return true;
  const holdsToken = (node: unknown): boolean =>
    isObject(node) &&
    ('$value' in node ||
      '$ref' in node ||
      '$extends' in node ||
      Object.values(node).some(holdsToken));
  return holdsToken(target);
}

interface Size {
  readonly count: number;
  readonly height: number;
}

function sizeOf(node: unknown, known: Map<unknown, Size>): Size {
  if (typeof node !== 'object' || !node) return { count: 0, height: 0 };
  return obtain(known, node, () =>
    Object.values(node)
      .map((member) => sizeOf(member, known))
      .reduce(
        (all, { count, height }) => ({
          count: all.count + count,
          height: Math.max(all.height, height + 1),
        }),
        { count: 1, height: 1 },
      ),
  );
}

/**
 * Replaces each `$ref` to another file, or to plain data, with what it points to. Pointers to the
 * document's own tokens stay, to be resolved for each look.
 */
export function inlinePointers(tree: Node, home: Document, reader: Reader): Node {
  if (!home.text.includes('"$ref"')) return tree;
  const chain: { ref: string; target: unknown }[] = [];
  // Each target is inlined once and shared, so that its size is known before anything walks it.
  const inlined = new Map<unknown, unknown>();
  const sizes = new Map<unknown, Size>();
  let borrowed = 0;

  function inline(node: unknown, document: Document, depth: number): unknown {
    if (typeof node !== 'object' || !node) return node;
    checkDepth(Math.max(depth, chain.length), document.file);
    const inlineMembers = (object: object) =>
      mapMembers(object, (member) => inline(member, document, depth + 1));
    if (!isPointer(node) || (document === home && namesToken(node.$ref, home))) {
      return inlineMembers(node);
    }
    const { $ref: ref, ...overrides } = node;
    const { target, document: holder } = followPointer(ref, document, reader);
    const isCircular = chain.some((link) => link.target === target);
    chain.push({ ref, target });
    if (isCircular) fail(`${home.file}: circular $ref: ${chain.map((at) => at.ref).join(' → ')}.`);
    const value = obtain(inlined, target, () => inline(target, holder, depth));
    chain.pop();
    const { count, height } = sizeOf(value, sizes);
    checkExpansion(chain.length ? count : (borrowed += count), home.file);
    checkDepth(depth + height, home.file);
    const isOverridden = isObject(value) && Object.keys(overrides).length > 0;
    return isOverridden ? { ...value, ...(inlineMembers(overrides) as Node) } : value;
  }

  const result = inline(tree, home, 0);
  return isObject(result)
    ? result
    : fail(`${home.file}: its $ref points to ${quote(result)}, not to tokens.`);
}
