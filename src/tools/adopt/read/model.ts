// What reading an app yields. Every later stage works on these, and none reads a source file again.
import type * as t from '@babel/types';

export interface Module {
  /** The absolute path. */
  readonly file: string;
  readonly text: string;
  readonly program: t.Program;
  readonly comments: readonly t.Comment[];
  readonly isTypeScript: boolean;
  /** A test, a tool's configuration, or a file that git ignores. */
  readonly isTest: boolean;
  /** False for a test, and for a file outside the folders: it is read only for what it imports. */
  readonly isInFolders: boolean;
  /** Whether another platform has its own version, as `x.android.ts` is of `x.ts`. */
  readonly hasTwin: boolean;
  readonly bindings: Binding[];
  /** The names that it reads but does not bind, such as globals, and those of its types. */
  readonly otherNames: Set<string>;
  readonly nodes: NodeLists;
  /** The app's modules that it imports, by the text of the request. */
  readonly imported: Map<string, Module>;
  /** Whether it is imported in a way that hides which of its exports are used. */
  isUsedWhole: boolean;
}

/** The nodes that later stages search through, gathered in the one walk of the file. */
export interface NodeLists {
  readonly strings: (t.StringLiteral | t.TemplateLiteral)[];
  readonly elements: t.JSXElement[];
  readonly calls: t.CallExpression[];
  readonly thises: t.ThisExpression[];
  /** The strings that stand in its types, as in `'red' | 'blue'`. */
  readonly typeStrings: Set<string>;
}

export interface Binding {
  /** `default` for what `export default` gives without a name. */
  readonly name: string;
  readonly module: Module;
  readonly kind: 'variable' | 'function' | 'class' | 'parameter' | 'import';
  readonly id?: t.Identifier;
  /** A declarator, a specifier, `export default`, or the function, class or enum. */
  readonly declaration: t.Node;
  readonly isTopLevel: boolean;
  /** The identifiers in its own module that name it. */
  readonly references: t.Node[];
  /** The expressions in the whole app that stand for it, such as `Styles.card` after `import *`. */
  readonly uses: t.Node[];
  /** The specifiers of imports and exports that it passes through on the way to those. */
  readonly links: t.Node[];
}

export interface App {
  /** The folder of its package.json. */
  readonly root: string;
  readonly modules: readonly Module[];
  readonly unread: readonly UnreadFile[];
  /** The versions that its package.json asks for. */
  readonly dependencies: Readonly<Record<string, string>>;
  /** For each alias, such as `@/`, the folder that it stands for. */
  readonly aliasFolders: readonly (readonly [prefix: string, folder: string])[];
  /** Imports that lead neither to a file nor to a dependency, so they may mean any module. */
  readonly lostImports: readonly t.ImportDeclaration[];
}

export interface UnreadFile {
  readonly file: string;
  readonly line: number;
  readonly problem: string;
  readonly text: string;
  readonly isInFolders: boolean;
}
