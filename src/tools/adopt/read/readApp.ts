import type * as t from '@babel/types';
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { groupBy, obtain } from '../../collections';
import { aliasedPaths, findFile, type Aliases } from '../../importPaths';
import { aliasesOf, aliasFolders } from './aliases';
import { dependenciesIn, ignoredAmong, isInside, isTestOrTool, sourceFiles } from './files';
import { link } from './links';
import type { App, Module, UnreadFile } from './model';
import { isTypeScriptFile, parseSource } from './parse';
import { readScopes } from './scopes';
import { requestOf } from './values';

export type Progress = (verb: string, done: number, total: number) => void;

const stemOf = (file: string) => file.replace(/(\.(ios|android|native|web))?\.\w+$/, '');

function readModule(
  file: string,
  place: Pick<Module, 'isTest' | 'isInFolders' | 'hasTwin'>,
): Module | UnreadFile {
  let text = '';
  try {
    const bytes = fs.readFileSync(file);
    text = bytes.toString();
    // Writing it back would destroy the bytes that are not.
    if (text.includes('\ufffd') && !bytes.equals(Buffer.from(text)))
      throw new Error('It is not saved as UTF-8');
    const { program, comments } = parseSource(file, text);
    const module: Module = {
      ...place,
      file,
      text,
      program,
      comments: comments ?? [],
      isTypeScript: isTypeScriptFile(file),
      bindings: [],
      otherNames: new Set(),
      nodes: { strings: [], elements: [], calls: [], thises: [], typeStrings: new Set() },
      imported: new Map(),
      isUsedWhole: false,
    };
    readScopes(module);
    return module;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    const problem = message.replace(/\.? \(\d+:\d+\)$/, '');
    return { file, text, isInFolders: place.isInFolders, problem, line: loc?.line ?? 1 };
  }
}

/** Fills in what each module imports, and returns the imports that lead nowhere. */
function resolveImports(
  modules: readonly Module[],
  aliases: Aliases[],
  isPackage: (request: string) => boolean,
) {
  const byFile = new Map(modules.map((module) => [module.file, module]));
  const byStem = new Map<string, Module | null>();
  const at = (stem: string) =>
    obtain(
      byStem,
      stem,
      () => byFile.get(findFile(stem, (file) => byFile.has(file)) ?? '') ?? null,
    );
  const lost: t.ImportDeclaration[] = [];

  for (const module of modules) {
    function note(request: string) {
      const stems = request.startsWith('.')
        ? [path.resolve(path.dirname(module.file), request)]
        : aliases.flatMap((table) => aliasedPaths(request, table));
      const found = stems.map(at).find(Boolean);
      if (found) module.imported.set(request, found);
      return found;
    }
    for (const statement of module.program.body) {
      const request = 'source' in statement && statement.source?.value;
      if (!request || note(request) || request.startsWith('.') || isPackage(request)) continue;
      if (statement.type === 'ImportDeclaration') lost.push(statement);
    }
    for (const request of module.nodes.calls.map(requestOf)) {
      const found = request && note(request);
      if (found) found.isUsedWhole = true;
    }
  }
  return lost;
}

/** Reads every source file under `root`, as one outside `folders` may import from one inside. */
export function readApp(root: string, folders: readonly string[], onProgress: Progress): App {
  const files = sourceFiles(root, folders);
  const ignored = ignoredAmong(files, root);
  const versions = groupBy(files, stemOf);

  const read = files.map((file, index) => {
    onProgress('Reading', index + 1, files.length);
    const isTest = isTestOrTool(file, root) || ignored.has(file);
    const isInFolders = !isTest && folders.some((folder) => isInside(file, folder));
    return readModule(file, {
      isTest,
      isInFolders,
      hasTwin: versions.get(stemOf(file))!.length > 1,
    });
  });
  const modules = read.filter((one) => 'program' in one);
  const dependencies = dependenciesIn(root) ?? {};
  const isPackage = (request: string) =>
    isBuiltin(request) || Object.hasOwn(dependencies, /^(@[^/]*\/)?[^/]*/.exec(request)![0]);
  const aliases = aliasesOf(root, modules);
  const lostImports = resolveImports(modules, aliases, isPackage);
  modules.forEach(link);
  return {
    ...{ root, modules, dependencies, lostImports },
    unread: read.filter((one) => 'problem' in one),
    aliasFolders: aliases.flatMap(aliasFolders),
  };
}
