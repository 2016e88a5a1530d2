import { parse } from 'jsonc-parser';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { toArray } from '../../tokens/collections';

const ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.json'].flatMap(
  (extension) => [`.ios${extension}`, `.native${extension}`, extension],
);

const isFile = (file: string) => {
  try {
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
};

/** As Metro finds it for iOS. `./x.js` may also mean `./x.ts`, as it does to TypeScript. */
function findFile(stem: string): string | undefined {
  const stems = [stem, stem.replace(/\.[cm]?jsx?$/, ''), path.join(stem, 'index')];
  return [stem, ...stems.flatMap((base) => ENDINGS.map((ending) => base + ending))].find(isFile);
}

interface Aliases {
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

function aliasesFor(folder: string): Aliases {
  const config = ['tsconfig.json', 'jsconfig.json']
    .map((name) => path.join(folder, name))
    .find(isFile);
  if (config) return readAliases(config);
  return path.dirname(folder) === folder ? {} : aliasesFor(path.dirname(folder));
}

/** Follows `paths` and `baseUrl` in the nearest tsconfig.json, as in `@/constants/colors`. */
function findAliased(request: string, from: string): string | undefined {
  const { paths = {}, pathsFolder, baseUrl } = aliasesFor(path.dirname(from));
  const candidates = Object.entries(paths)
    .sort(([a], [b]) => b.length - a.length)
    .flatMap(([pattern, targets]) => {
      const [before = '', after] = pattern.split('*');
      const isMatch =
        after === undefined
          ? request === before
          : request.startsWith(before) && request.endsWith(after);
      const middle = request.slice(before.length, request.length - (after?.length ?? 0));
      return isMatch
        ? targets.map((target) =>
            path.resolve(
              baseUrl ?? pathsFolder!,
              target.replace('*', () => middle),
            ),
          )
        : [];
    });
  return [...candidates, ...(baseUrl ? [path.resolve(baseUrl, request)] : [])]
    .map(findFile)
    .find(Boolean);
}

export const isInPackage = (file: string): boolean => file.split(path.sep).includes('node_modules');

/** The file that an import in `from` names, if there is one. */
export function resolveImport(request: string, from: string): string | undefined {
  if (request.startsWith('.') || path.isAbsolute(request))
    return findFile(path.resolve(path.dirname(from), request));
  try {
    return (
      (isInPackage(from) ? undefined : findAliased(request, from)) ??
      createRequire(from).resolve(request)
    );
  } catch {
    return undefined;
  }
}
