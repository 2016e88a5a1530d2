import { mapMembers } from '../collections';
import { Reference, Template } from '../model';
import { isPointer, keysOfPointer } from './pointers';

const WHOLE_ALIAS = /^\s*\{([^{}"]+)\}\s*$/;

/** The token that `{a.b}` or `#/a/b` names. */
export function nameInReference(text: string): string {
  return text.startsWith('#') ? keysOfPointer(text).join('.') : text.replace(/^\s*\{|\}\s*$/g, '');
}

function fromPointer(ref: string): Reference {
  const keys = keysOfPointer(ref);
  const end = keys.includes('$value') ? keys.indexOf('$value') : keys.length;
  return new Reference(keys.slice(0, end).join('.'), keys.slice(end + 1));
}

/**
 * Turns each `{alias}` and `$ref` in a value into a `Reference`. In prose, braces that name no
 * token stay as they are, since they are more likely a placeholder.
 */
export function withReferences(value: unknown, isProse: boolean): unknown {
  if (typeof value === 'string') {
    if (!value.includes('{')) return value;
    const whole = WHOLE_ALIAS.exec(value);
    if (whole) return new Reference(whole[1]!.trim());
    const pieces = value.split(/\{([^{}"]+)\}/).map((piece, index) => {
      if (index % 2 === 0) return piece;
      return new Reference(piece.trim(), [], isProse ? `{${piece}}` : undefined);
    });
    return new Template(pieces);
  }
  if (typeof value !== 'object' || !value) return value;
  if (isPointer(value)) return fromPointer(value.$ref);
  return mapMembers(value, (member) => withReferences(member, isProse));
}
