// Brings the theme into the functions that need it: a line or two at the top of each.
import type * as t from '@babel/types';
import { obtain } from '../../collections';
import { isExported } from '../read/links';
import {
  isAssignedTo,
  keyOf,
  moduleOf,
  sourceOf,
  statementOf,
  unwrap,
  upperFirst,
} from '../read/syntax';
import { givesTheme } from '../read/themeColors';
import type { ThemeModule } from '../read/themeModule';
import { looseReadsOf } from '../route/classes';
import { componentBinding } from '../route/components';
import { isInParameters, type Owner } from '../route/owners';
import { prependToBody } from './bodies';
import { addDependencies } from './dependencies';
import { replaceExpression } from './expressions';
import type { FileEditor } from './fileEditor';

export type Part = 'colors' | 'isDark';

/** What one function must declare. */
interface Supply {
  readonly owner: Owner;
  readonly parts: Map<Part, string>;
  /** The declarations of sheets, by the name that each declares. */
  readonly sheets: Map<string, string>;
  /** The places that read each name. */
  readonly reads: [t.Node, string][];
}

export interface Supplies {
  /** The name under which the code at `node` can read a part of the theme. */
  part(node: t.Node, owner: Owner, part: Part): string;
  /** Has `fn` declare a sheet, as in `const styles = useStyles()`. */
  sheet(node: t.Node, owner: Owner, fn: t.Function, name: string, declaration: string): void;
  /** For each class that reads the theme, nothing; or the factory whose sheet it reads as a prop. */
  readonly classes: Map<t.ClassDeclaration, string | undefined>;
  finish(): void;
}

/** The pattern in `const { colors } = useTheme()`, if the function has such a line. */
function existingPattern(fn: t.Function, theme: ThemeModule) {
  for (const statement of fn.body.type === 'BlockStatement' ? fn.body.body : []) {
    const [first] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
    if (first?.id.type === 'ObjectPattern' && first.init && givesTheme(unwrap(first.init), theme))
      return first.id;
  }
}

/** The rules of hooks know a component by its capital. */
function capitalize(fn: t.Function, editor: FileEditor) {
  const binding = componentBinding(fn);
  if (!binding?.id || !/^(?!use[A-Z0-9])[a-z]/.test(binding.name)) return;
  if (statementOf(binding.id).type === 'ExportNamedDeclaration' || !isExported(binding)) return;
  const name = editor.claim(upperFirst(binding.name), `${upperFirst(binding.name)}Component`);
  editor.edits.replace(
    { start: binding.id.start, end: binding.id.start! + binding.name.length },
    name,
  );
  for (const node of binding.references) replaceExpression(editor, node, name);
}

/** A default in `({ color = 'red' })` cannot read a hook, so the props are taken apart in the body. */
function moveProps(fn: t.Function, { edits, style }: FileEditor) {
  const pattern = fn.params[0] as t.ObjectPattern;
  const range = {
    start: pattern.start,
    end: moduleOf(fn).text.lastIndexOf('}', pattern.typeAnnotation?.start ?? pattern.end! - 1) + 1,
  };
  const name = ['props', 'allProps', 'givenProps'].find(
    (one) => !new RegExp(`\\b${one}\\b`).test(sourceOf(fn)),
  )!;
  const text = edits.read(range).replaceAll('\n', `\n${style.step}`);
  edits.replace(range, name);
  const isReassigned = moduleOf(fn).bindings.some(
    (binding) => binding.declaration === fn && binding.references.some(isAssignedTo),
  );
  return `${isReassigned ? 'let' : 'const'} ${text} = ${name}`;
}

export function createSupplies(
  theme: ThemeModule,
  editorOf: (node: t.Node) => FileEditor,
): Supplies {
  const supplies = new Map<t.Function, Supply>();
  const classes: Supplies['classes'] = new Map();

  function supplyOf(fn: t.Function, owner: Owner) {
    if (owner.kind === 'method') obtain(classes, owner.of, () => undefined);
    return obtain(supplies, fn, () => ({ owner, parts: new Map(), sheets: new Map(), reads: [] }));
  }

  /** The name that an earlier run gave a part, if its line stands above `node`. */
  function nameAbove(node: t.Node, fn: t.Function, part: Part) {
    const property = existingPattern(fn, theme)?.properties.find((one) => keyOf(one) === part);
    if (property?.type !== 'ObjectProperty' || property.value.type !== 'Identifier')
      return undefined;
    return { name: property.value.name, isAbove: property.end! < node.start! };
  }

  function finishOne(fn: t.Function, { owner, parts, sheets, reads }: Supply) {
    const editor = editorOf(fn);
    const items = [...parts]
      .sort()
      .map(([part, name]) => (part === name ? name : `${part}: ${name}`));
    const source = () =>
      owner.kind === 'method' ? 'this.props.theme' : `${editor.use('useTheme')}()`;
    const lines = [
      ...(items.length ? [`const ${editor.style.braced(items)} = ${source()}`] : []),
      ...sheets.values(),
    ];
    if (owner.kind === 'component') {
      addDependencies(fn, reads, editor);
      capitalize(fn, editor);
      if (reads.some(([node]) => isInParameters(node, fn))) lines.push(moveProps(fn, editor));
    }
    for (const read of looseReadsOf(fn)) editor.edits.after(read.end!, '.bind(this)');
    if (lines.length) prependToBody(fn, lines, editor);
  }

  return {
    classes,
    part(node, owner, part) {
      const editor = editorOf(node);
      if (owner.kind === 'none') return `${editor.use('light')}.${part}`;
      if (owner.kind === 'themed') return owner.name;
      if (owner.kind === 'holder') return editor.colors;
      const supply = supplyOf(owner.fn, owner);
      const earlier = nameAbove(node, owner.fn, part);
      const fresh = () =>
        earlier
          ? editor.claim(`current${upperFirst(part)}`)
          : part === 'colors'
            ? editor.colors
            : editor.claim(part, 'isDarkTheme');
      const name = earlier?.isAbove ? earlier.name : obtain(supply.parts, part, fresh);
      supply.reads.push([node, name]);
      return name;
    },
    sheet(node, owner, fn, name, declaration) {
      const supply = supplyOf(fn, owner);
      supply.sheets.set(name, declaration);
      supply.reads.push([node, name]);
    },
    finish() {
      for (const [fn, supply] of supplies) finishOne(fn, supply);
    },
  };
}
