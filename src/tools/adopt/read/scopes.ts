// The one walk of a file: it notes each node's parent, and joins each name to its declaration.
import type * as t from '@babel/types';
import type { Binding, Module } from './model';
import { forEachChild, isFunction, notesOf } from './syntax';

interface Scope {
  readonly outer?: Scope;
  /** Whether a `var` stops here. */
  readonly isFunction: boolean;
  readonly bindings: Map<string, Binding>;
}

const BLOCKS = /^(BlockStatement|For(In|Of)?Statement|CatchClause|SwitchStatement|TSModuleBlock)$/;

/** The identifiers that a pattern such as `{ a, b: [c] = [] }` declares. */
export function namesIn(pattern: t.Node | null | undefined): t.Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectProperty':
      return namesIn(pattern.value);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

/** Whether an identifier under this key of its parent names a variable, and not a property or a label. */
function isReference(node: t.Identifier | t.JSXIdentifier, parent: t.Node, key: string) {
  if (key === 'property' || key === 'key') return 'computed' in parent && !!parent.computed;
  if (key === 'name') return /^JSX\w+Element$/.test(parent.type) && !/^[a-z]/.test(node.name);
  if (key === 'id') return parent.type === 'GenericTypeAnnotation';
  if (key === 'right') return parent.type !== 'TSQualifiedName';
  if (key === 'local') return !(notesOf(parent).parent as t.ExportNamedDeclaration).source;
  return !['label', 'imported', 'exported', 'parameters', 'meta', 'qualifier'].includes(key);
}

function gather(node: t.Node, parent: t.Node, { nodes, otherNames }: Module) {
  switch (node.type) {
    case 'StringLiteral':
      if (parent.type === 'TSLiteralType') return nodes.typeStrings.add(node.value);
      return nodes.strings.push(node);
    case 'StringLiteralTypeAnnotation':
      return nodes.typeStrings.add(node.value);
    case 'TemplateLiteral':
      return nodes.strings.push(node);
    case 'JSXElement':
      return nodes.elements.push(node);
    case 'CallExpression':
      return nodes.calls.push(node);
    case 'ThisExpression':
      return nodes.thises.push(node);
    case 'TSTypeAliasDeclaration':
    case 'TSInterfaceDeclaration':
    case 'TypeAlias':
      return otherNames.add(node.id.name);
  }
}

export function readScopes(module: Module): void {
  const top: Scope = { isFunction: true, bindings: new Map() };
  const references: [t.Identifier | t.JSXIdentifier, Scope][] = [];

  function declare(
    pattern: t.Node | null | undefined,
    kind: Binding['kind'],
    declaration: t.Node,
    scope: Scope,
  ) {
    for (const id of namesIn(pattern)) {
      const { name } = id;
      const isTopLevel = scope === top;
      const binding = {
        name,
        module,
        kind,
        id,
        declaration,
        isTopLevel,
        references: [],
        uses: [],
        links: [],
      };
      notesOf(id).binding = binding;
      scope.bindings.set(name, binding);
      module.bindings.push(binding);
    }
  }

  /** Declares what the node declares, and returns the scope of what is inside it. */
  function enter(node: t.Node, scope: Scope): Scope {
    if (node.type === 'VariableDeclaration') {
      let home = scope;
      while (node.kind === 'var' && !home.isFunction) home = home.outer!;
      for (const declarator of node.declarations)
        declare(declarator.id, 'variable', declarator, home);
    } else if (node.type === 'ImportDeclaration') {
      for (const specifier of node.specifiers) declare(specifier.local, 'import', specifier, scope);
    } else if (node.type === 'FunctionDeclaration') declare(node.id, 'function', node, scope);
    else if (node.type === 'ClassDeclaration') declare(node.id, 'class', node, scope);
    else if (node.type === 'TSEnumDeclaration') declare(node.id, 'variable', node, scope);

    if (!isFunction(node) && !BLOCKS.test(node.type)) return scope;
    const inner = { outer: scope, isFunction: isFunction(node), bindings: new Map() };
    if (node.type === 'FunctionExpression') declare(node.id, 'function', node, inner);
    if (node.type === 'CatchClause') declare(node.param, 'parameter', node, inner);
    if (isFunction(node)) for (const param of node.params) declare(param, 'parameter', node, inner);
    return inner;
  }

  function walk(parent: t.Node, scope: Scope) {
    forEachChild(parent, (node, key) => {
      notesOf(node).parent = parent;
      if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') {
        gather(node, parent, module);
        return walk(node, enter(node, scope));
      }
      if (!notesOf(node).binding && isReference(node, parent, key)) references.push([node, scope]);
      if ('typeAnnotation' in node) walk(node, scope);
    });
  }

  notesOf(module.program).module = module;
  walk(module.program, top);
  // Only now, since a name may be used above its declaration.
  for (const [node, innermost] of references) {
    let scope: Scope | undefined = innermost;
    while (scope && !scope.bindings.has(node.name)) scope = scope.outer;
    const binding = scope?.bindings.get(node.name);
    notesOf(node).binding = binding;
    if (binding) binding.references.push(node);
    else module.otherNames.add(node.name);
  }
}
