const ESCAPES: Record<string, string> = {
  '\\': '\\\\',
  "'": "\\'",
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

// Controls, line separators, lone surrogates, and the marks that reorder how code is displayed.
const UNSAFE = /[\\'\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu;

const escape = (character: string) =>
  ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A string literal. Whatever the text holds, it stays text. */
export const printString = (text: string): string => `'${text.replace(UNSAFE, escape)}'`;

export const isIdentifier = (key: string): boolean => /^[A-Za-z_$][\w$]*$/.test(key);

export const printKey = (key: string): string =>
  isIdentifier(key) || /^(0|[1-9]\d{0,14})$/.test(key) ? key : printString(key);

export const printAccess = (key: string): string =>
  isIdentifier(key) ? `.${key}` : `[${printString(key)}]`;
