import { mapMembers } from '../../collections';
import { Reference, Template } from '../model';
import { isPointer, keysOfPointer } from './pointers';

const WHOLE_ALIAS = /^\s*\{([^{}"]+)\}\s*$/;
/** `{a.b}`, or `$a.b` as Tokens Studio once wrote it. */
const ALIAS =
  /\{([^{}"]+)\}|(?<![\p{L}\p{N}])\$([\p{L}_](?:[\p{L}\p{M}\p{N}_.-]*[\p{L}\p{M}\p{N}_])?)/gu;

/** The token that `{a.b}` or `#/a/b` names. */
export function nameInReference(text: string): string {
  return text.startsWith('#') ? keysOfPointer(text).join('.') : text.replace(/^\s*\{|\}\s*$/g, '');
}

function fromPointer(ref: string): Reference {
  const keys = keysOfPointer(ref);
  const end = keys.includes('$value') ? keys.indexOf('$value') : keys.length;
  return new Reference(keys.slice(0, end).join('.'), keys.slice(end + 1));
}

function fromText(text: string, isProse: boolean): unknown {
  const pieces: (string | Reference)[] = [];
  let offset = 0;
  for (const { 0: written, 1: braced, 2: older, index } of text.matchAll(ALIAS)) {
    if (older && isProse) continue;
    const fallback = isProse || older ? written : undefined;
    pieces.push(text.slice(offset, index), new Reference((braced ?? older!).trim(), [], fallback));
    offset = index + written.length;
  }
  if (!pieces.length) return text;
  pieces.push(text.slice(offset));
  const filled = pieces.filter((piece) => typeof piece !== 'string' || piece.trim());
  return filled.length === 1 ? filled[0] : new Template(pieces);
}

/** The name in each alias of the tokens under `node`, as far as the caller reads on. */
export function* aliasesIn(node: unknown, isInValue = false): Generator<string> {
  if (typeof node === 'string' && isInValue) {
    for (const [, braced, older] of node.matchAll(ALIAS)) yield (braced ?? older!).trim();
  } else if (typeof node === 'object' && node) {
    for (const [key, member] of Object.entries(node)) {
      yield* aliasesIn(member, isInValue || key === 'value' || key === '$value');
    }
  }
}

/**
 * Turns each `{alias}`, `$alias` and `$ref` in a value into a `Reference`. A `$word` that names no
 * token stays as it is, and so do such braces in prose, which are more likely a placeholder.
 */
export function withReferences(value: unknown, isProse: boolean): unknown {
  if (typeof value === 'string') {
    if (!value.includes('{') && !value.includes('$')) return value;
    const whole = WHOLE_ALIAS.exec(value);
    return whole ? new Reference(whole[1]!.trim()) : fromText(value, isProse);
  }
  if (typeof value !== 'object' || !value) return value;
  if (isPointer(value)) return fromPointer(value.$ref);
  return mapMembers(value, (member) => withReferences(member, isProse));
}
