const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu;
const HUMP =
  /(?<=[\p{Ll}\p{N}])(?=\p{Lu}\p{Ll})|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu;
// Variation selectors are marks, and the keycap emoji are built on digits.
const EMOJI_PARTS = /\u{fe0f}|\u{20e3}/gu;

/** The lower-case words of a name in any convention: `On Primary`, `on-primary`, `onPrimary`. */
export function wordsOf(name: string): string[] {
  const spaced = name.normalize('NFC').replace(EMOJI_PARTS, '').replace(HUMP, ' ');
  return spaced.toLowerCase().match(WORD) ?? [];
}

/** A name reduced so that any two spellings of it are equal. */
export const fold = (name: string): string => wordsOf(name).join('') || name;

/** The key for a source's name. */
export function toKey(name: string): string {
  if (/^[a-z\d]+$/.test(name)) return name;
  if (name === '$root' || name === 'DEFAULT') return 'DEFAULT';
  let key = '';
  let previous = '';
  for (const word of wordsOf(name)) {
    // Without the underscore, 1.5x and 15x would be one key.
    if (/\d$/.test(previous) && /^\d/.test(word)) key += `_${word}`;
    else key += key ? word.replace(/^./u, (first) => first.toUpperCase()) : word;
    previous = word;
  }
  if (/^-\d/.test(name)) return `-${key}`;
  return key || name.trim();
}
