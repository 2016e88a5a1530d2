import { isPlain, mapValues, MAX_DEPTH } from '../core/base/values';

const hexEscape = (character: string) => `\\${character.charCodeAt(0).toString(16)} `;

function isBalanced(value: string) {
  let rest = value.replace(/"[^"]*"|'[^']*'/g, '');
  for (let before; before !== rest;) {
    before = rest;
    rest = rest.replace(/\([^"'()[\]]*\)|\[[^"'()[\]]*]/g, '');
  }
  // In an unquoted url(), a quote does not open a string.
  return !/["'()[\]]/.test(rest) && !/url\(\s*[^\s"')][^)]*["'(]/i.test(value);
}

/** Makes text safe as a CSS value: it cannot end its declaration, its rule or its element. */
export function escapeCss(value: string): string {
  const escaped = value
    // A line break would end a string, and anywhere else means what a space does. So does a comment.
    .replace(/[\n\r\f]/g, ' ')
    .replace(/("[^"]*"|'[^']*'|url\([^)"']*\))|\/\*.*?\*\//gi, (_, kept = ' ') => kept)
    // A value that was copied from a style sheet often brings its semicolon along.
    .replace(/;[; ]*$/, '')
    .replace(/[<;{}!]|\\(?![\da-f])|\/(?=\*)/gi, hexEscape);
  return isBalanced(escaped) ? escaped : escaped.replace(/["'()[\]]/g, hexEscape);
}

/** `escapeCss` for every string inside a style value, such as a list of shadows. */
export function escapeStrings<Value>(value: Value, depth = 0): Value {
  if (typeof value === 'string') return escapeCss(value) as Value;
  if (depth > MAX_DEPTH) return value;
  const inner = (item: unknown) => escapeStrings(item, depth + 1);
  if (Array.isArray(value)) return value.map(inner) as Value;
  return isPlain(value) ? (mapValues(value, inner) as Value) : value;
}

/** Data as a literal for an inline script, which it cannot close. */
export const toScriptLiteral = (data: unknown): string =>
  JSON.stringify(data).replace(/</g, '\\u003c');
