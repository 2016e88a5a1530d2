import type * as t from '@babel/types';
import path from 'node:path';
import { isInside, relativePath } from '../read/files';
import type { App, Module } from '../read/model';
import type { ThemeModule } from '../read/themeModule';
import { THEME, type FileEditor } from './fileEditor';
import { endOfLine, gapBefore, lineStart } from './lines';
import { removeUnused } from './unused';

const TYPES = ['Theme', 'ThemeColors'];

/** By an alias, if the file imports by one that reaches the theme, and else by a relative path. */
function requestFor({ file, imported }: Module, theme: ThemeModule, app: App) {
  const target = theme.file.replace(/\.\w+$/, '');
  const requests = [...imported.keys()];
  const relative = relativePath(path.dirname(file), target);
  const alias = app.aliasFolders.find(
    ([prefix, folder]) =>
      isInside(target, folder) && requests.some((one) => one.startsWith(prefix)),
  );
  if (alias) return alias[0] + relativePath(alias[1], target);
  return relative.startsWith('../') ? relative : `./${relative}`;
}

/** Removes what is no longer used, and adds what is. It comes last, when all needs are known. */
export function finishImports(editor: FileEditor, theme: ThemeModule, app: App): void {
  const { module, edits, style, unused } = editor;
  const { text, program } = module;
  const removed = removeUnused(edits, module, unused);
  const declarations = program.body.filter((node) => node.type === 'ImportDeclaration');
  const isCommonJs =
    !program.body.some(({ type }) => /^(Import|Export)/.test(type)) &&
    module.otherNames.has('require');
  const goneSpecifiers = new Set([...unused].map(({ declaration }) => declaration));
  const lines: string[] = [];

  for (const [source, names] of editor.imports) {
    const isType = (name: string) => source === THEME && TYPES.includes(name);
    const items = [...names]
      .sort(([a], [b]) => a.localeCompare(b, 'en'))
      .map(
        ([name, local]) =>
          (isType(name) ? 'type ' : '') +
          (name === local ? name : `${name}${isCommonJs ? ':' : ' as'} ${local}`),
      );
    const isSame = ({ source: { value }, importKind }: t.ImportDeclaration) =>
      importKind !== 'type' &&
      (source === THEME
        ? !!theme.existing && module.imported.get(value) === theme.existing.module
        : value === source);
    const neighbour = declarations
      .filter(isSame)
      .flatMap(({ specifiers }) => specifiers)
      .find((one) => one.type === 'ImportSpecifier' && !goneSpecifiers.has(one));
    if (neighbour) {
      const gap = gapBefore(text, neighbour.start!);
      edits.before(neighbour.start!, items.map((item) => `${item},${gap}`).join(''));
      continue;
    }
    const request = style.quoted(source === THEME ? requestFor(module, theme, app) : source);
    const line = isCommonJs
      ? `const ${style.braced(items)} = require(${request})`
      : [...names.keys()].every(isType)
        ? `import type ${style.braced(items).replaceAll('type ', '')} from ${request}`
        : `import ${style.braced(items)} from ${request}`;
    lines[source === THEME ? 'push' : 'unshift'](line + style.semicolon);
  }
  if (editor.belowImports.length) lines.push('', ...editor.belowImports);
  if (!lines.length) return;

  const firstOther = program.body.findIndex(({ type }) => type !== 'ImportDeclaration');
  const last = program.body.slice(0, firstOther < 0 ? undefined : firstOther).at(-1);
  if (last && !removed.has(last)) {
    edits.after(
      endOfLine(text, last.end!) ?? last.end!,
      lines.map((line) => style.newline + line).join(''),
    );
  } else {
    const place = lineStart(text, (last ?? program.body[0]!).start!);
    edits.after(place, [...lines, ...(last ? [] : ['']), ''].join(style.newline));
  }
}
