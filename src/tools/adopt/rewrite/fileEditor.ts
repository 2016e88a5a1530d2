// One file while it is being rewritten: its edits, the names that are free in it, and what it must import.
import type * as t from '@babel/types';
import { obtain } from '../../collections';
import type { Binding, Module } from '../read/model';
import { holdsThemeColors } from '../read/themeColors';
import { themeExportOf, type ThemeModule } from '../read/themeModule';
import { packageOf } from '../read/values';
import { codeStyleOf, type CodeStyle } from './codeStyle';
import { createEdits, type Edits } from './edits';
import { unusedBindings } from './unused';

/** Stands for the theme's module among the sources of imports. */
export const THEME = '';

export interface FileEditor {
  readonly module: Module;
  readonly edits: Edits;
  readonly style: CodeStyle;
  /** What the theme's colours are called in this file. */
  readonly colors: string;
  /** Imports and constants that only the replaced code used. */
  readonly unused: Set<Binding>;
  /** The imports to add: by source, each exported name with its name here. */
  readonly imports: Map<string, Map<string, string>>;
  /** Statements to put just below the imports. */
  readonly belowImports: string[];
  isFree(name: string): boolean;
  /** The first of the wishes that is free, or else the last with a number. The same wishes get the same name. */
  claim(...wishes: string[]): string;
  /** The name here of an export that the file imports already. */
  importedAs(name: string, source: string): string | undefined;
  /** The name here of an export, which is imported if it is not yet. */
  use(name: string, source?: string, alias?: string): string;
}

/** `useTheme` becomes `useAppTheme`, and `light` becomes `lightTheme`. */
const aliasFor = (name: string) =>
  /[A-Z]/.test(name) ? name.replace(/[A-Z]/, 'App$&') : `${name}Theme`;

/** `replaced` are the expressions that will be gone. */
export function createFileEditor(
  module: Module,
  theme: ThemeModule,
  replaced: ReadonlySet<t.Node>,
): FileEditor {
  const style = codeStyleOf(module);
  const unused = unusedBindings(module, replaced);
  const remaining = module.bindings.filter(
    (binding) => !unused.has(binding) && !holdsThemeColors(binding, theme),
  );
  const taken = new Set([...module.otherNames, ...remaining.map(({ name }) => name)]);
  const claimed = new Map<string, string>();
  const imports: FileEditor['imports'] = new Map();

  const claim = (...wishes: string[]) =>
    obtain(claimed, `${wishes}`, () => {
      let name = wishes.find((wish) => !taken.has(wish)) ?? wishes.at(-1)!;
      for (let number = 2; taken.has(name); number++) name = `${wishes.at(-1)}${number}`;
      taken.add(name);
      return name;
    });

  function importedAs(name: string, source: string) {
    return remaining.find(({ kind, id }) => {
      if (kind !== 'import') return false;
      const taken = source === THEME ? { source, name: themeExportOf(id!, theme) } : packageOf(id!);
      return taken?.source === source && taken.name === name;
    })?.name;
  }

  return {
    ...{ module, style, unused, imports, claim, importedAs },
    edits: createEdits(module.text, style.step, module.nodes.strings),
    colors: claim('colors', 'themeColors'),
    belowImports: [],
    isFree: (name) => !taken.has(name),
    use(name, source = THEME, alias = aliasFor(name)) {
      return (
        importedAs(name, source) ??
        obtain(
          obtain(imports, source, () => new Map()),
          name,
          () => claim(name, alias),
        )
      );
    },
  };
}
