import { createRequire } from 'node:module';
import path from 'node:path';
import { aliasedPaths, aliasesFor, findFile } from '../../importPaths';

const findAliased = (request: string, from: string) =>
  aliasedPaths(request, aliasesFor(path.dirname(from)))
    .map((stem) => findFile(stem))
    .find(Boolean);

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
