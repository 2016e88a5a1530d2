import { match } from './preference';
import { isPlain, type Tokens } from '../base/values';

/**
 * The fields of a stored preference, usable or not, so that writing it back loses nothing. It also
 * reads the bare or quoted word that apps store before they move to Livery. The boot script has a
 * twin of this, and a property test holds the two together.
 */
export function decode(stored: unknown, palettes: readonly string[]): Tokens {
  let value = stored;
  try {
    if (typeof stored === 'string') value = JSON.parse(stored);
  } catch {
    // A bare word, or broken data.
  }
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
