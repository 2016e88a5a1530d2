// Finds the style sheet that `@import "kit/styles"` means, as Tailwind and bundlers do.
import fs from 'node:fs';
import path from 'node:path';
import { isObject } from '../../collections';
import { fillPattern, isFile } from '../../importPaths';

const CONDITIONS = ['style', 'import', 'default'];
const REQUEST = /^~?((?:@[\w.-]+\/)?\w[\w.-]*)(\/.*)?$/;

export const packageNameOf = (address: string): string | undefined => REQUEST.exec(address)?.[1];

function targetsOf(entry: unknown): string[] {
  if (typeof entry === 'string') return [entry];
  if (Array.isArray(entry)) return entry.flatMap(targetsOf);
  return isObject(entry) ? CONDITIONS.flatMap((condition) => targetsOf(entry[condition])) : [];
}

function exportedAs(subpath: string, exports: unknown): string[] {
  const hasSubpaths = isObject(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  return Object.entries(hasSubpaths ? exports : { '.': exports }).flatMap(([pattern, entry]) =>
    fillPattern(pattern, subpath, targetsOf(entry)),
  );
}

function manifestIn(folder: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) };
  } catch {
    return {};
  }
}

/** The package's folder in the nearest node_modules. From a link, as pnpm makes, that is beside its target. */
function folderOf(name: string, from: string): string | undefined {
  for (let at = path.dirname(fs.realpathSync(from)); ; at = path.dirname(at)) {
    const folder = path.join(at, 'node_modules', name);
    if (fs.existsSync(folder)) return folder;
    if (path.dirname(at) === at) return undefined;
  }
}

/** Nothing if the package is not installed, or has no such sheet. None of its code is run. */
export function findPackageSheet(address: string, from: string): string | undefined {
  const [, name, rest = ''] = REQUEST.exec(address) ?? [];
  const folder = name && folderOf(name, from);
  if (!folder) return undefined;
  const { exports, style, main } = manifestIn(folder);
  const usual = rest ? [`.${rest}`, `.${rest}.css`] : targetsOf([style, main]);
  return [...exportedAs(`.${rest}`, exports), ...usual, `.${rest}/index.css`]
    .map((target) => path.join(folder, target))
    .find((file) => file.endsWith('.css') && file.startsWith(folder + path.sep) && isFile(file));
}
