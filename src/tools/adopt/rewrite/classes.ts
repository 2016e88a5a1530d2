// Wraps a class component in `withStyles` or `withTheme`, which hand it the theme as props.
import type * as t from '@babel/types';
import { bindingFor } from '../read/links';
import {
  attributeOf,
  functionAround,
  isAssignedTo,
  isCall,
  isInType,
  memberFrom,
  moduleOf,
  parentOf,
  sourceOf,
  statementOf,
  takerOf,
  within,
} from '../read/syntax';
import { methodNamed } from '../route/classes';
import { prependToBody } from './bodies';
import { addAttribute, replaceExpression } from './expressions';
import type { FileEditor } from './fileEditor';
import { endOfLine, startOfComments } from './lines';

/** Adds the wrapper's props to the types that describe the class's own. */
function widenProps(node: t.ClassDeclaration, factory: string | undefined, editor: FileEditor) {
  const { edits, module, style } = editor;
  const own = (node.superTypeParameters as t.TSTypeParameterInstantiation | undefined)?.params[0];
  if (!own && !module.isTypeScript) return;
  // Flow has no types for the theme's module.
  const types = module.isTypeScript
    ? [`ReturnType<typeof ${factory}>`, editor.use('Theme')]
    : ['any', 'any'];
  const members = [...(factory ? [`styles: ${types[0]}`] : []), `theme: ${types[1]}`];
  const added = editor.claim('ThemeProps', `${node.id!.name}ThemeProps`);
  const alias = `type ${added} = ${style.braced([members.join(module.isTypeScript ? '; ' : ', ')])}${style.semicolon}`;
  edits.before(startOfComments(module, statementOf(node)), alias + style.newline.repeat(2));
  if (!own) return edits.after(node.superClass!.end!, `<${added}>`);
  const annotations = ['constructor', 'shouldComponentUpdate'].map(
    (name) => (methodNamed(node, name)?.params[0] as t.Identifier | undefined)?.typeAnnotation,
  );
  for (const type of [
    own,
    ...annotations.map((one) => one && 'typeAnnotation' in one && one.typeAnnotation),
  ]) {
    if (!type || sourceOf(type) === 'any') continue;
    const isUnion = type.type.includes('Union');
    if (isUnion) edits.before(type.start!, '(');
    edits.after(type.end!, `${isUnion ? ')' : ''} & ${added}`);
  }
}

/** Whether the factory is declared below `position`, where it cannot be read yet. */
function isDeclaredBelow(factory: string, { module }: FileEditor, position: number) {
  const original = module.bindings.find(
    ({ isTopLevel, name }) =>
      isTopLevel && new RegExp(`^create${name.replaceAll('$', '\\$')}\\d*$`, 'i').test(factory),
  );
  return !!original && original.kind !== 'import' && original.declaration.start! > position;
}

/** A list renders its rows again only when a prop changes, and a method is the same after a switch. */
function refreshLists(node: t.Class, editor: FileEditor) {
  for (const list of within(node, editor.module.nodes.elements)) {
    const renderItem = attributeOf(list, 'renderItem')?.value;
    if (!renderItem || !/^\{this\.\w+\}$/.test(sourceOf(renderItem))) continue;
    const given = attributeOf(list, 'extraData')?.value;
    if (!given) addAttribute(editor, list, 'extraData={this.props.theme}');
    else if (
      given.type === 'JSXExpressionContainer' &&
      sourceOf(given.expression) !== 'this.props'
    ) {
      editor.edits.before(given.expression.start!, '[');
      editor.edits.after(given.expression.end!, ', this.props.theme]');
    }
  }
}

export function wrapClass(
  node: t.ClassDeclaration,
  factory: string | undefined,
  editor: FileEditor,
): void {
  const { edits, module, style } = editor;
  const binding = bindingFor(node)!;
  const { name } = binding;
  const statement = parentOf(node).type.startsWith('Export') ? parentOf(node) : node;
  widenProps(node, factory, editor);
  refreshLists(node, editor);
  const update = methodNamed(node, 'shouldComponentUpdate');
  if (update)
    prependToBody(
      update,
      [`if (${(update.params[0] as t.Identifier).name}.theme !== this.props.theme) return true`],
      editor,
    );

  function wrapped(position: number) {
    if (!factory) return `${editor.use('withTheme')}(${name})`;
    const argument = isDeclaredBelow(factory, editor, position)
      ? `(theme) => ${factory}(theme)`
      : factory;
    return `${editor.use('withStyles')}(${argument})(${name})`;
  }

  // The wrapper copies the statics, so it must come after those that are assigned below the class.
  const assignments = binding.references.flatMap((reference) => {
    const member = memberFrom(reference);
    return member && isAssignedTo(member) && !functionAround(reference)
      ? statementOf(reference)
      : [];
  });
  const last = assignments.at(-1) ?? statement;
  const uses = binding.references.filter(
    (reference) => !isInType(reference) && !memberFrom(reference),
  );
  const isOnlyPassedOn = (use: t.Node) =>
    !functionAround(use) &&
    use.start! > last.end! &&
    (isCall(takerOf(use)) || takerOf(use).type === 'ExportDefaultDeclaration');
  const needsItsType =
    module.isTypeScript && binding.uses.some((use) => isInType(use) && moduleOf(use) !== module);
  const isExported = statement !== node;
  if (!isExported && !needsItsType && uses.length === 1 && isOnlyPassedOn(uses[0]!)) {
    return edits.replace(uses[0]!, wrapped(uses[0]!.start!));
  }

  const lines: string[] = [];
  if (isExported) edits.replace({ start: statement.start, end: node.start }, '');
  if (statement.type === 'ExportDefaultDeclaration' && !uses.length && !needsItsType) {
    lines.push(`export default ${wrapped(last.end!)}`);
  } else {
    const themed = editor.claim(`Themed${name.replace(/^_/, '')}`);
    lines.push(
      `const ${themed} = ${wrapped(last.end!)}`,
      ...(needsItsType ? [`type ${themed} = ${name}`] : []),
    );
    if (isExported)
      lines.push(
        statement.type === 'ExportDefaultDeclaration'
          ? `export default ${themed}`
          : `export ${style.braced([`${themed} as ${name}`])}`,
      );
    for (const use of uses) replaceExpression(editor, use, themed);
  }
  const text = lines.map((line) => style.newline + line + style.semicolon).join('');
  edits.after(endOfLine(module.text, last.end!) ?? last.end!, style.newline + text);
}
