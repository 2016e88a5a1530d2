import { match } from './preference';
import { isPlain, type Tokens } from '../base/values';

/** Stored text as JSON, or as it is if it is a bare word or broken. */
export function parse(stored: unknown): unknown {
  try {
    return typeof stored === 'string' ? JSON.parse(stored) : stored;
  } catch {
    return stored;
  }
}

/** Whether a parsed value was stored by something other than Livery. */
export const isForeign = (value: unknown): boolean =>
  value != null && !(isPlain(value) && typeof value.v === 'number');

/** Lays the fields of `newer` over a record. `undefined` removes one. */
export function joinRecords(record: Tokens, newer: Tokens): Tokens {
  const joined = { ...record, ...newer };
  for (const key of ['settings', 'kept']) {
    const [a, b] = [record[key], newer[key]];
    if (isPlain(a) && isPlain(b)) joined[key] = { ...a, ...b };
  }
  return joined;
}

/**
 * The fields of a stored preference, usable or not, so that writing it back loses nothing. It also
 * reads the bare or quoted word that apps store before they move to Livery. The boot script has a
 * twin of this, and a property test holds the two together.
 */
export function decode(stored: unknown, palettes: readonly string[]): Tokens {
  const value = parse(stored);
  if (isPlain(value)) return value;
  if (typeof value !== 'string') return {};
  const word = value.trim();
  const mode = match(word, ['light', 'dark', 'system']);
  if (mode) return { mode };
  // An unknown name may be a palette that is registered later.
  const palette = match(word, palettes) ?? /^[\w-]+$/.exec(word)?.[0];
  return palette ? { palette } : {};
}

export function encode(record: Tokens): string {
  const { mode, palette, contrast } = record;
  return JSON.stringify({ v: 1, mode, palette, contrast, ...record });
}
