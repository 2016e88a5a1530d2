// Which files make up an app, and which of them are not the app's own screens.
import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../importPaths';
import { git } from './git';

const SOURCE = /(?<!\.d|\.min|\.bundle)\.[cm]?[jt]sx?$/;
const BUILT_OR_NATIVE = /^(ios|android|dist|build|web-build|coverage|vendor|public|flow-typed)$/;
const TEST_OR_TOOL =
  /(^|\/)(__\w+__|tests?|e2e)\/|\.(test|spec|e2e|stories)\.\w+$|^[^/]+\.config\.\w+$|^scripts\//;

export const isInside = (file: string, folder: string): boolean =>
  file === folder || file.startsWith(path.join(folder, path.sep));

/** With `/` between folders on every system, as an import and a report have it. */
export const relativePath = (from: string, to: string): string =>
  path.relative(from, to).replaceAll(path.sep, '/');

export const isTestOrTool = (file: string, root: string): boolean =>
  TEST_OR_TOOL.test(relativePath(root, file));

/** The dependencies in a folder's package.json. Nothing if it has none, as one that only names a folder. */
export function dependenciesIn(folder: string): Record<string, string> | undefined {
  try {
    const text = fs.readFileSync(path.join(folder, 'package.json'), 'utf8');
    const { dependencies, devDependencies, peerDependencies } = JSON.parse(text.trim());
    const all = { ...peerDependencies, ...devDependencies, ...dependencies };
    return Object.keys(all).length ? all : undefined;
  } catch {
    return undefined;
  }
}

/** The nearest folder whose package.json is an app's, or failing that any package.json's. */
export function rootAbove(start: string): string {
  const folders = [start];
  for (let at = start; path.dirname(at) !== at; at = path.dirname(at))
    folders.push(path.dirname(at));
  const packages = folders.filter((folder) => isFile(path.join(folder, 'package.json')));
  // React Native apps put a package.json with only a name in a folder, to import from it by that name.
  const isAlias = (folder: string) =>
    !dependenciesIn(folder) && isInside(folder, path.join(packages[1] ?? folder, 'src'));
  return packages.find((folder) => !isAlias(folder)) ?? start;
}

/** Links are not followed: they may lead out of the app, or in a circle. */
export function sourceFiles(root: string, folders: readonly string[]): string[] {
  function filesIn(folder: string): string[] {
    return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (!entry.isDirectory()) return entry.isFile() && SOURCE.test(entry.name) ? file : [];
      const isSkipped =
        /^(\.|node_modules$)/.test(entry.name) ||
        (folder === root && BUILT_OR_NATIVE.test(entry.name)) ||
        dependenciesIn(file);
      return isSkipped && !folders.some((one) => isInside(one, file)) ? [] : filesIn(file);
    });
  }
  return filesIn(root).sort();
}

/** An edit to a file that git ignores could not be undone, and the file is probably generated. */
export function ignoredAmong(files: readonly string[], root: string): Set<string> {
  const ignored = new Set(
    git(root, ['check-ignore', '--stdin', '-z'], files.join('\0'))?.split('\0'),
  );
  // If all are, the app only happens to lie in an ignored folder of some other repository.
  return files.every((file) => ignored.has(file)) ? new Set() : ignored;
}
