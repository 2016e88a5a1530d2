// Where an import may lead: the endings that Metro tries, and the aliases of a tsconfig.json.
import { parse } from 'jsonc-parser';
import fs from 'node:fs';
import path from 'node:path';
import { toArray } from './collections';

const ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.json'].flatMap(
  (extension) => [`.ios${extension}`, `.native${extension}`, extension],
);

export function isFile(file: string): boolean {
  try {
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** As Metro finds it for iOS. `./x.js` may also mean `./x.ts`, as it does to TypeScript. */
export function findFile(
  stem: string,
  exists: (file: string) => boolean = isFile,
): string | undefined {
  if (exists(stem)) return stem;
  for (const base of [stem, stem.replace(/\.[cm]?jsx?$/, ''), path.join(stem, 'index')]) {
    const ending = ENDINGS.find((one) => exists(base + one));
    if (ending) return base + ending;
  }
}

export interface Aliases {
  readonly paths?: Record<string, string[]>;
  readonly pathsFolder?: string;
  readonly baseUrl?: string;
}

function readAliases(config: string, visited: string[] = []): Aliases {
  if (visited.includes(config)) return {};
  const folder = path.dirname(config);
  const { extends: parents = [], compilerOptions = {} } =
    parse(fs.readFileSync(config, 'utf8')) ?? {};
  const inherited = toArray<string>(parents).flatMap((parent) => {
    const file = findFile(path.resolve(folder, parent));
    return file ? readAliases(file, [...visited, config]) : [];
  });
  const { paths, baseUrl } = compilerOptions;
  return Object.assign(
    {},
    ...inherited,
    paths && { paths, pathsFolder: folder },
    baseUrl && { baseUrl: path.resolve(folder, baseUrl) },
  );
}

/** Those of the nearest tsconfig.json. */
export function aliasesFor(folder: string): Aliases {
  const config = ['tsconfig.json', 'jsconfig.json']
    .map((name) => path.join(folder, name))
    .find(isFile);
  if (config) return readAliases(config);
  return path.dirname(folder) === folder ? {} : aliasesFor(path.dirname(folder));
}

/** The targets, with each `*` standing for what the pattern's does. None if the request does not match. */
export function fillPattern(
  pattern: string,
  request: string,
  targets: readonly string[],
): string[] {
  const [before = '', after] = pattern.split('*');
  if (after === undefined) return request === pattern ? [...targets] : [];
  if (!request.startsWith(before) || !request.endsWith(after)) return [];
  const middle = request.slice(before.length, request.length - after.length);
  return targets.map((target) => target.replaceAll('*', () => middle));
}

/** The paths that `paths` and `baseUrl` make of a request such as `@/constants/colors`. */
export function aliasedPaths(
  request: string,
  { paths = {}, pathsFolder, baseUrl }: Aliases,
): string[] {
  const candidates = Object.entries(paths)
    .sort(([a], [b]) => b.length - a.length)
    .flatMap(([pattern, targets]) => fillPattern(pattern, request, targets))
    .map((target) => path.resolve(baseUrl ?? pathsFolder!, target));
  return [...candidates, ...(baseUrl ? [path.resolve(baseUrl, request)] : [])];
}
