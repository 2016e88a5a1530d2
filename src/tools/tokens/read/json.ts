import { printParseErrorCode, visit } from 'jsonc-parser';
import { fail } from '../../../core/base/errors';
import { MAX_DEPTH } from '../../../core/base/values';
import { checkDepth } from '../limits';
import { wordsOf } from '../names';
import { excerpt, type Notes } from '../report';
import { locate } from './decode';
import { fromJson5 } from './json5';

/** The offset of the quote that ends the string opened at `start`. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end > 0; end = text.indexOf('"', end + 1)) {
    let before = end - 1;
    while (text[before] === '\\') before--;
    if ((end - before) % 2) return end;
  }
  return text.length;
}

/** How many keys the text has, or nothing if it is too deep or too loose for `JSON.parse`. */
function countWrittenKeys(text: string): number | undefined {
  let keys = 0;
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') index = endOfString(text, index);
    else if (character === ':') keys++;
    else if (character === '}' || character === ']') depth--;
    else if (character === '{' || character === '[') depth++;
    if (character === '/' || depth > MAX_DEPTH) return undefined;
  }
  return keys;
}

function countKeys(value: unknown): number {
  if (typeof value !== 'object' || !value) return 0;
  const members = Object.values(value);
  let count = Array.isArray(value) ? 0 : members.length;
  for (const member of members) count += countKeys(member);
  return count;
}

/** Reads comments and trailing commas, and knows where each fault is. */
function parseLoosely(written: string, file: string, warnings: Notes): unknown {
  const json5 = /\.json5$/i.test(file) ? fromJson5(written) : undefined;
  const text = json5?.text ?? written;
  const writtenPlace = (offset: number) =>
    locate(file, written, json5?.writtenOffset(offset) ?? offset);
  const top: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [top];
  let key = '';
  const put = (value: unknown) => {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    // Assigning would take the key `__proto__` for the prototype.
    else Object.defineProperty(parent, key, { value, enumerable: true, configurable: true });
  };
  const begin = (container: (typeof open)[number], line: number, column: number) => {
    checkDepth(open.length, `${file}:${line + 1}:${column + 1}`);
    put(container);
    open.push(container);
  };
  visit(
    text,
    {
      onObjectBegin: (_, __, line, column) => begin({}, line, column),
      onArrayBegin: (_, __, line, column) => begin([], line, column),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: put,
      onObjectProperty(name, offset, _, line, column, getPath) {
        key = name;
        if (!Object.hasOwn(open.at(-1)!, name)) return;
        const place = json5 ? writtenPlace(offset) : `${file}:${line + 1}:${column + 1}`;
        warnings.add([...getPath(), name].join('.'), `is written twice; the one at ${place} wins`);
      },
      onError(code, offset, length) {
        const problem = wordsOf(printParseErrorCode(code)).join(' ');
        const found = length ? excerpt(text.slice(offset, offset + length)) : 'the end of the file';
        fail(
          `${writtenPlace(offset)}: not valid ${json5 ? 'JSON5' : 'JSON'}: ${problem} at ${found}.`,
        );
      },
    },
    { allowTrailingComma: true },
  );
  return top[0];
}

export function parseJson(text: string, file: string, warnings: Notes): unknown {
  const written = countWrittenKeys(text);
  if (written !== undefined) {
    try {
      const value: unknown = JSON.parse(text);
      // Fewer keys than were written means that one replaced another.
      if (countKeys(value) === written) return value;
    } catch {
      // The slower parser either reads it or says where it is wrong.
    }
  }
  return parseLoosely(text, file, warnings);
}
