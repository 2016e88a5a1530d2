/** Text as the JSON parser reads it, and the way back to a place in what was written. */
export interface Respelled {
  readonly text: string;
  writtenOffset(offset: number): number;
}

const PIECE =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|(["'])((?:(?!\1)[^\\\r\n]|\\\r\n|\\[^])*)(\1?)|[+-]?(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|[\p{ID_Start}$_][\p{ID_Continue}$]*|[^\S \t\r\n]/giu;
const ESCAPE = /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|\r\n|[^])/g;
const ESCAPED: Record<string, string> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  0: '\0',
};

function unescape(_: string, code: string): string {
  if (/^[\r\n\u2028\u2029]/.test(code)) return '';
  return code.length > 1
    ? String.fromCharCode(parseInt(code.slice(1), 16))
    : (ESCAPED[code] ?? code);
}

function respell({ 0: piece, 1: quote, 2: inside, 3: end, index, input }: RegExpExecArray): string {
  if (quote) return end ? JSON.stringify(inside!.replace(ESCAPE, unescape)) : piece;
  if (piece[0] === '/') return piece;
  if (!piece.trim()) return ' ';
  const colon = /(?:\s|\/\*[^*]*\*\/)*:/y;
  colon.lastIndex = index + piece.length;
  if (colon.test(input)) return JSON.stringify(piece);
  const size = Number(piece.replace(/^[+-]/, ''));
  return Number.isFinite(size) ? String(piece[0] === '-' ? -size : size) : piece;
}

/**
 * Respells JSON5's keys, strings and numbers as JSON. The `json5` package would drop a key that is
 * written twice without a word, whereas the JSON parser reports it.
 */
export function fromJson5(written: string): Respelled {
  const shifts: { from: number; by: number }[] = [];
  let text = '';
  let offset = 0;
  for (const match of written.matchAll(PIECE)) {
    text += written.slice(offset, match.index) + respell(match);
    offset = match.index + match[0].length;
    shifts.push({ from: text.length, by: offset - text.length });
  }
  return {
    text: text + written.slice(offset),
    writtenOffset: (at) => at + (shifts.filter(({ from }) => from <= at).at(-1)?.by ?? 0),
  };
}
