/** A value as an error message shows it. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return value && typeof value === 'object' ? 'an object' : String(value);
}

export function fail(message: string): never {
  throw new Error(`Livery: ${message}`);
}

/** Throws unless `value` is one of `valid`. `hint` adds another way to fix it. */
export function assertOneOf(
  what: string,
  value: unknown,
  valid: readonly unknown[],
  hint = '',
): void {
  if (!valid.includes(value)) {
    fail(`unknown ${what} ${quote(value)}. Use one of ${valid.map(quote).join(', ')}${hint}.`);
  }
}

/** The one of `words` that shares the most letters, and pairs of letters, with a misspelt one. */
export function nearestWord(misspelt: string, words: readonly string[]): string | undefined {
  const missingFrom = (a: string, b: string) =>
    [...b].filter((letter) => !a.includes(letter)).length * 2 +
    [...b].filter((_, i) => !a.includes(b.slice(i, i + 2))).length;
  const distance = (word: string) => missingFrom(word, misspelt) + missingFrom(misspelt, word);
  return [...words].sort((a, b) => distance(a) - distance(b))[0];
}

/** Prints a warning in development only. */
export function warn(message: string, ...details: unknown[]): void {
  if (process.env.NODE_ENV !== 'production') console.warn(`Livery: ${message}`, ...details);
}
