import { isObject } from '../../collections';
import { isDescriptive } from '../inert';
import { looksLikeValue } from './tokenTree';

type Node = Record<string, unknown>;

const holdsPlainValue = (node: Node): boolean =>
  Object.entries(node).some(([key, field]) =>
    isObject(field)
      ? holdsPlainValue(field)
      : typeof field === 'string' && looksLikeValue(key, field),
  );

function wrapped(node: Node): Node {
  const members = Object.entries(node).map(([key, field]) => {
    if (isObject(field)) return [key, wrapped(field)];
    const isValue = key[0] !== '$' && (looksLikeValue(key, field) || !isDescriptive(key));
    return [key, isValue ? { $value: field } : field];
  });
  return Object.fromEntries(members);
}

/** `{ "background": "#fff" }` as a tree of tokens. Nothing for JSON that has no colour or length. */
export const asTokenTree = (json: Node): Node | undefined =>
  holdsPlainValue(json) ? wrapped(json) : undefined;
