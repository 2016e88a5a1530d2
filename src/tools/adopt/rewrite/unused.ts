// Imports and constants that nothing uses once the colours are tokens. `tsc` and ESLint would report them.
import type * as t from '@babel/types';
import { isExported } from '../read/links';
import type { Binding, Module } from '../read/model';
import { isCall, lineage, parentOf, search } from '../read/syntax';
import type { Edits } from './edits';
import { removeItems, removeLine } from './lines';

/** The node to take out, if the binding can go with no loss of a comment or of something that it does. */
function removablePart(binding: Binding): t.Node | undefined {
  const { declaration, id, kind, module } = binding;
  if (kind === 'import') return declaration;
  if (declaration.type !== 'VariableDeclarator' || isExported(binding)) return undefined;
  const statement = parentOf(declaration) as t.VariableDeclaration;
  if (
    statement.declarations.length > 1 ||
    !/^(Program|BlockStatement)$/.test(parentOf(statement).type)
  )
    return undefined;
  if (declaration.id !== id) {
    const isSimple =
      declaration.id.type === 'ObjectPattern' &&
      declaration.id.properties.every(
        (one) => one.type === 'ObjectProperty' && one.value.type === 'Identifier',
      );
    return isSimple ? parentOf(id!) : undefined;
  }
  const hasComment = module.comments.some(
    ({ start }) => start! > statement.start! && start! < statement.end!,
  );
  return hasComment || search(statement, isCall).length ? undefined : statement;
}

export function unusedBindings(module: Module, replaced: ReadonlySet<t.Node>): Set<Binding> {
  const unused = new Set<Binding>();
  const parts = new Set<t.Node>();
  const isGone = (node: t.Node) =>
    replaced.has(node) ||
    parts.has(node) ||
    (node.type === 'VariableDeclarator' &&
      node.id.type === 'ObjectPattern' &&
      node.id.properties.every((one) => parts.has(one)));
  // A constant that goes may have been the last to use another, so this repeats until nothing does.
  for (let count = -1; count < unused.size;) {
    count = unused.size;
    for (const binding of module.bindings) {
      const { references } = binding;
      const isUnused =
        references.length > 0 && references.every((node) => lineage(node).some(isGone));
      const part = isUnused && removablePart(binding);
      if (!part) continue;
      unused.add(binding);
      parts.add(part);
    }
  }
  return unused;
}

function removeSpecifiers(
  edits: Edits,
  text: string,
  { specifiers }: t.ImportDeclaration,
  isGone: (node: t.Node) => boolean,
) {
  const named = specifiers.filter(({ type }) => type === 'ImportSpecifier');
  const first = specifiers[0]!;
  if (named.length && named.every(isGone)) {
    return edits.replace({ start: first.end, end: text.indexOf('}', named.at(-1)!.end!) + 1 }, '');
  }
  if (named.length && first !== named[0]) {
    if (isGone(first))
      edits.replace({ start: first.start, end: text.indexOf('{', first.end!) }, '');
    return removeItems(edits, text, named, isGone);
  }
  removeItems(edits, text, specifiers, isGone);
}

/** Returns the top-level statements that went. */
export function removeUnused(
  edits: Edits,
  { text }: Module,
  unused: ReadonlySet<Binding>,
): Set<t.Node> {
  const parts = new Set([...unused].map((binding) => removablePart(binding)!));
  const isGone = (node: t.Node) => parts.has(node);
  const statements = new Set<t.Node>(
    [...parts].filter(({ type }) => type === 'VariableDeclaration'),
  );
  for (const list of new Set([...parts].map(parentOf))) {
    if (list.type === 'ImportDeclaration') {
      if (list.specifiers.every(isGone)) statements.add(list);
      else removeSpecifiers(edits, text, list, isGone);
    } else if (list.type === 'ObjectPattern') {
      if (list.properties.every(isGone)) statements.add(parentOf(parentOf(list)));
      else removeItems(edits, text, list.properties, isGone);
    }
  }
  for (const statement of statements) removeLine(edits, text, statement);
  return statements;
}
