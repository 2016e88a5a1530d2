// The theme's module as an earlier run wrote it, and as the person has edited it since.
import type * as t from '@babel/types';
import fs from 'node:fs';
import { fail } from '../../../core/base/errors';
import { findFile } from '../../importPaths';
import { relativePath } from './files';
import { exportOf, importedName, isModule } from './links';
import type { App, Module } from './model';
import { bindingOf, isCall, keyOf, moduleOf, parentOf, unwrap } from './syntax';
import { initializerOf, textOf, valueOf } from './values';

export const SIGNATURE = 'Drafted by react-native-livery adopt';

export interface ThemeModule {
  readonly file: string;
  readonly existing?: {
    readonly module: Module;
    /** The object of each scheme's colours. */
    readonly lists: Record<'light' | 'dark', t.ObjectExpression>;
  };
}

function colorsOf(module: Module, scheme: string) {
  const origin = exportOf(module, scheme);
  const given = origin && !isModule(origin) && initializerOf(origin);
  const value = given ? unwrap(given) : undefined;
  const theme = isCall(value) ? value.arguments.at(-1) : value;
  const colors =
    theme?.type === 'ObjectExpression' && theme.properties.find((one) => keyOf(one) === 'colors');
  const list = colors && colors.type === 'ObjectProperty' ? valueOf(colors.value) : undefined;
  if (list?.type === 'ObjectExpression' && moduleOf(list) === module) return list;
}

/** Why the command may not write to `file`, if it may not. */
export function themeClash({ file, existing }: ThemeModule): string | undefined {
  // A new theme.ts would also take over the imports of a theme.js or a theme/index.ts.
  const taken = existing
    ? undefined
    : fs.existsSync(file)
      ? file
      : findFile(file.replace(/\.\w+$/, ''));
  return (
    taken &&
    `${relativePath('.', taken)} was not written by this command. Name another module for the theme, as in: --theme ${relativePath('.', file).replace(/\w*(\.\w+)$/, 'appTheme$1')}`
  );
}

export function readThemeModule(app: App, file: string): ThemeModule {
  const shown = relativePath('.', file);
  const broken = app.unread.find((one) => one.file === file && one.text.includes(SIGNATURE));
  if (broken)
    fail(`${shown}:${broken.line} does not parse: ${broken.problem}. Mend it, and run this again.`);
  const module = app.modules.find((one) => one.file === file && one.text.includes(SIGNATURE));
  if (!module) return { file };
  const listOf = (scheme: string) =>
    colorsOf(module, scheme) ??
    fail(
      `cannot find the ${scheme} colours in ${shown}. It needs: export const ${scheme} = { colors: { … } }`,
    );
  return { file, existing: { module, lists: { light: listOf('light'), dark: listOf('dark') } } };
}

/** Each token of a list, with its text unless that is computed. */
export function tokensIn(list: t.ObjectExpression): Map<string, string | undefined> {
  return new Map(
    list.properties.flatMap((property) => {
      if (property.type !== 'SpreadElement') {
        return [[`${keyOf(property)}`, 'value' in property ? textOf(property.value) : undefined]];
      }
      const spread = valueOf(property.argument);
      return spread?.type === 'ObjectExpression' ? [...tokensIn(spread)] : [];
    }),
  );
}

/** The name under which the theme's module exports what this identifier imports. */
export function themeExportOf(node: t.Node, { existing }: ThemeModule): string | undefined {
  const binding = bindingOf(node);
  if (!existing || binding?.kind !== 'import') return undefined;
  const { source } = parentOf(binding.declaration) as t.ImportDeclaration;
  return binding.module.imported.get(source.value) === existing.module
    ? importedName(binding.declaration)
    : undefined;
}
