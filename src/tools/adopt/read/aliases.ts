// The short names by which an app imports its own folders.
import type * as t from '@babel/types';
import path from 'node:path';
import { aliasesFor, type Aliases } from '../../importPaths';
import type { Module } from './model';
import { keyOf, search } from './syntax';

/** Those of `babel-plugin-module-resolver`, in tsconfig.json's form. The file is read, never run. */
function babelAliases({ program, file }: Module): Aliases {
  const valuesOf = (key: string) =>
    search(program, (node) => node.type === 'ObjectProperty' && keyOf(node) === key).map(
      (node) => (node as t.ObjectProperty).value,
    );
  const folder = path.dirname(file);
  const paths: Record<string, string[]> = {};
  for (const table of valuesOf('alias')) {
    for (const entry of table.type === 'ObjectExpression' ? table.properties : []) {
      if (entry.type !== 'ObjectProperty' || entry.value.type !== 'StringLiteral') continue;
      paths[`${keyOf(entry)}`] = [entry.value.value];
      paths[`${keyOf(entry)}/*`] = [`${entry.value.value}/*`];
    }
  }
  const roots = valuesOf('root').flatMap((list) =>
    list.type === 'ArrayExpression' ? list.elements : [],
  );
  paths['*'] = roots.flatMap((root) => (root?.type === 'StringLiteral' ? `${root.value}/*` : []));
  return { paths, pathsFolder: folder };
}

export function aliasesOf(root: string, modules: readonly Module[]): Aliases[] {
  const babel = modules.find(({ file }) => file === path.join(root, 'babel.config.js'));
  return [aliasesFor(root), ...(babel ? [babelAliases(babel)] : [])];
}

/** Each prefix, such as `@/`, with the folder that it stands for. */
export function aliasFolders({ paths = {}, pathsFolder, baseUrl }: Aliases): [string, string][] {
  return Object.entries(paths).flatMap(([pattern, [target]]): [string, string][] =>
    pattern.endsWith('/*') && target?.endsWith('*')
      ? [[pattern.slice(0, -1), path.resolve(baseUrl ?? pathsFolder!, target.slice(0, -1))]]
      : [],
  );
}
