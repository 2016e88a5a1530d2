import fs from 'node:fs';
import path from 'node:path';
import { fail, quote } from '../../../core/base/errors';
import { isObject, obtain } from '../../collections';
import { checkSize } from '../limits';
import type { Notes } from '../report';
import { decode, unescapeUri } from './decode';
import { parseJson } from './json';
import { refusalOf } from './otherKinds';

export interface Document {
  /** The path as messages show it. */
  readonly file: string;
  readonly text: string;
  /** Absent for a style sheet. */
  readonly json?: Record<string, unknown>;
}

/** Reads each file once, within the limit on their total size. */
export interface Reader {
  /** Opens files, and the token files under folders, in an order that no disk can change. */
  openAll(inputs: readonly string[]): Document[];
  /** Opens the file that `from` names in a `$ref` or an `@import`. */
  follow(address: string, from: string): Document;
  /** The absolute path of each file read so far. */
  files(): string[];
}

const TOKEN_FILE = /\.(json[c5]?|tokens|css)$/i;
const NOT_TOKENS = /^(\.|node_modules$|__MACOSX$|package(-lock)?\.json$|tsconfig\b)/;

export const isUrl = (address: string): boolean =>
  /^\s*([a-z][a-z\d+.-]+:|[\\/]{2})/i.test(address);

function statOf(file: string, namedBy?: string): fs.Stats {
  const origin = namedBy ? `, which ${namedBy} refers to,` : '';
  try {
    const stats = fs.statSync(file);
    if (stats.isFile() || (stats.isDirectory() && !namedBy)) return stats;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const problem = code === 'ENOENT' ? 'does not exist' : `cannot be read (${code})`;
    fail(`${file}${origin} ${problem}. Check the path.`);
  }
  return fail(`${file}${origin} is not a regular file.`);
}

function listFolder(folder: string, visited: Set<string>): string[] {
  const real = fs.realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  return fs
    .readdirSync(folder)
    .filter((name) => !NOT_TOKENS.test(name))
    .sort()
    .flatMap((name) => {
      const file = path.join(folder, name);
      const isFolder = fs.statSync(file, { throwIfNoEntry: false })?.isDirectory();
      if (isFolder) return listFolder(file, visited);
      return TOKEN_FILE.test(name) ? [file] : [];
    });
}

/** The file, or the token files under the folder. */
export function listFiles(input: string): string[] {
  if (/^[a-z]+:\/\//i.test(input)) fail(`${input} is a URL. Download it, and pass the file.`);
  if (statOf(input).isFile()) return [input];
  const files = listFolder(input, new Set());
  if (files.length) return files;
  const others = fs
    .readdirSync(input, { recursive: true })
    .map((name) => refusalOf(path.join(input, `${name}`)));
  return fail(
    `${input} holds no .json, .tokens or .css file. ${others.find(Boolean) ?? ''}`.trim(),
  );
}

/** The first character that is neither space nor comment, with the one after it. */
function opening(text: string): string {
  const ignored = /\s+|\/\/.*|\/\*[^]*?\*\//y;
  let offset = 0;
  while (ignored.test(text)) offset = ignored.lastIndex;
  return text.slice(offset, offset + 2);
}

function isStyleSheet(text: string, file: string): boolean {
  const start = opening(text);
  if (start.startsWith('{')) return false;
  return (
    /\.css$/i.test(file) ||
    (/^([:@.*]|\[?[a-z]|--)/.test(start) && /--[^\s:]{1,200}\s*:/.test(text))
  );
}

export function createReader(warnings: Notes, onOpen?: (file: string) => void): Reader {
  const documents = new Map<string, Document>();
  const counted = new Set<string>();
  let bytes = 0;

  function count(file: string, namedBy?: string) {
    if (counted.has(path.resolve(file))) return;
    counted.add(path.resolve(file));
    onOpen?.(file);
    bytes += statOf(file, namedBy).size;
    checkSize(bytes, file);
  }

  const open = (file: string) =>
    obtain(documents, path.resolve(file), (): Document => {
      const text = decode(fs.readFileSync(file), file);
      const refusal = !opening(text).startsWith('{') && refusalOf(path.basename(file));
      if (refusal) fail(refusalOf(file)!);
      if (isStyleSheet(text, file)) return { file, text };
      if (!text.trim()) fail(`${file} is empty. Export the tokens again.`);
      const json = parseJson(text, file, warnings);
      if (isObject(json)) return { file, text, json };
      // Tokens Studio's $themes.json is a bare list.
      if (Array.isArray(json) && json.every((item) => isObject(item) && item.selectedTokenSets)) {
        return { file, text, json: { $themes: json } };
      }
      return fail(`${file} holds ${quote(json)}, but a token file holds an object.`);
    });

  return {
    openAll(inputs) {
      const files = inputs.flatMap(listFiles);
      // A catalogue is made of JSON files, which would pass for empty token files.
      if (files.every((file) => path.basename(file) === 'Contents.json' && refusalOf(file)))
        fail(refusalOf(inputs[0]!) ?? refusalOf(files[0]!)!);
      for (const file of files) count(file);
      return [...new Set(files.map(open))];
    },
    follow(address, from) {
      if (isUrl(address)) {
        fail(
          `${from} refers to the URL ${quote(address)}, and nothing is ever fetched. ` +
            'Download the file, and refer to it by a relative path.',
        );
      }
      const name = unescapeUri(address);
      const file = path.isAbsolute(name) ? name : path.join(path.dirname(from), name);
      count(file, from);
      return open(file);
    },
    files: () => [...documents.keys()],
  };
}
