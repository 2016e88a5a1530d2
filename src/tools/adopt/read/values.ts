// Works out, without running anything, what an expression stands for.
import type * as t from '@babel/types';
import { memoByObject } from '../../../core/base/memo';
import { exportedNames, exportOf, importedName, isModule, originOf } from './links';
import type { Binding, Module } from './model';
import {
  bindingOf,
  isAssignedTo,
  isCall,
  isMember,
  keyOf,
  lastNameOf,
  moduleOf,
  nameOf,
  parentOf,
  sourceOf,
  takerOf,
  unwrap,
  wholeChain,
} from './syntax';

/** Constants can refer to each other in a circle. */
const MAX_STEPS = 40;

type Value = t.Node | Module | undefined;

interface Search {
  readonly steps: number;
  /** Gives an expression to go on with, for one that has no certain value, such as a call. */
  readonly guess?: (node: t.Node) => t.Node | undefined;
}

export interface PackageExport {
  readonly source: string;
  /** `*` for the package itself. */
  readonly name: string;
}

/** The request of `require('…')` or `import('…')`. */
export function requestOf(node: t.Node): string | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const isImport = node.callee.type === 'Import' || nameOf(node.callee) === 'require';
  return isImport && node.arguments[0]?.type === 'StringLiteral'
    ? node.arguments[0].value
    : undefined;
}

/** What an expression takes from a package, by an import or a `require`. */
export function packageOf(node: t.Node): PackageExport | undefined {
  const from = (owner: PackageExport | undefined, name = '') =>
    owner && { ...owner, name: /^(\*|default)$/.test(owner.name) ? name : `${owner.name}.${name}` };
  if (isMember(node)) return from(packageOf(unwrap(node.object)), keyOf(node));
  const binding = bindingOf(node);
  const declaration = binding?.declaration;
  if (
    declaration?.type === 'VariableDeclarator' &&
    declaration.init &&
    requestOf(declaration.init)
  ) {
    const owner = packageOf(declaration.init);
    return declaration.id === binding!.id ? owner : from(owner, keyOf(parentOf(binding!.id!)));
  }
  const isImport = binding?.kind === 'import';
  const source = isImport
    ? (parentOf(declaration!) as t.ImportDeclaration).source.value
    : requestOf(node);
  if (!source || source.startsWith('.') || moduleOf(node).imported.has(source)) return undefined;
  return { source, name: isImport ? importedName(declaration!) : '*' };
}

/** The name under which React Native, or its web twin, exports it. */
export function reactNativeName(node: t.Node): string | undefined {
  const taken = packageOf(node);
  return taken && /^react-native(-web)?$/.test(taken.source) ? taken.name : undefined;
}

export const isSheetCall = (node: t.Node): node is t.CallExpression =>
  node.type === 'CallExpression' && reactNativeName(node.callee) === 'StyleSheet.create';

export const isReassigned = (binding: Binding): boolean => binding.references.some(isAssignedTo);

const changesOf = /* @__PURE__ */ memoByObject(({ uses }: Binding) =>
  uses.filter((use) => {
    const chain = wholeChain(use);
    const taker = takerOf(chain);
    const isMergedInto =
      isCall(taker) && taker.arguments[0] === chain && sourceOf(taker.callee) === 'Object.assign';
    return isMergedInto || isAssignedTo(chain);
  }),
);

/** Whether the app gives the variable another value, or writes into the one that it has. */
export const isChanged = (binding: Binding): boolean => changesOf(binding).length > 0;

/** The expression or declaration that gives a binding its value. Nothing if a pattern does. */
export function initializerOf({ declaration, id, kind }: Binding): t.Node | undefined {
  if (declaration.type === 'ExportDefaultDeclaration') return declaration.declaration;
  if (declaration.type !== 'VariableDeclarator')
    return /^(parameter|import)$/.test(kind) ? undefined : declaration;
  return (declaration.id === id && declaration.init) || undefined;
}

/** What `module.exports =` gives. */
function commonJsValue({ program, text }: Module) {
  for (const statement of program.body) {
    const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (node?.type === 'AssignmentExpression' && text.startsWith('module.exports =', node.start!))
      return node.right;
  }
}

/** A module as its importers see it. */
function contentOf(module: Module | undefined, search: Search): Value {
  const exported = module && !exportedNames(module).length && commonJsValue(module);
  return exported ? resolve(exported, search) : module;
}

function memberOf(owner: Value, key: string | undefined, search: Search): Value {
  if (!owner || key === undefined) return undefined;
  if (isModule(owner)) return ofOrigin(exportOf(owner, key), search);
  if (owner.type === 'ArrayExpression') {
    const isPlain = owner.elements.every((item) => item?.type !== 'SpreadElement');
    return isPlain ? resolve(owner.elements[Number(key)], search) : undefined;
  }
  if (owner.type === 'TSEnumDeclaration') {
    return resolve(owner.members.find(({ id }) => nameOf(id) === key)?.initializer, search);
  }
  if (owner.type !== 'ObjectExpression') return undefined;
  for (const property of owner.properties.toReversed()) {
    if (property.type === 'SpreadElement') {
      const spread = resolve(property.argument, search);
      const found = memberOf(spread, key, search);
      // What is spread and unknown may hold the key.
      if (found || !(isModule(spread) || spread?.type === 'ObjectExpression')) return found;
    } else if (keyOf(property) === key) {
      return property.type === 'ObjectProperty' ? resolve(property.value, search) : property;
    }
  }
}

/** The value that an identifier or a pattern takes in a declaration. */
function takenBy(pattern: t.Node, search: Search): Value {
  const parent = parentOf(pattern);
  if (parent.type === 'VariableDeclarator') return resolve(parent.init, search);
  if (parent.type !== 'ObjectProperty') return undefined;
  return memberOf(takenBy(parentOf(parent), search), keyOf(parent), search);
}

function ofOrigin(origin: Binding | Module | undefined, search: Search): Value {
  if (!origin || isModule(origin)) return contentOf(origin, search);
  if (origin.kind === 'parameter') return undefined;
  const initializer = initializerOf(origin);
  const value = initializer ? resolve(initializer, search) : takenBy(origin.id!, search);
  // A component is still itself once it has been given a `displayName`.
  const isData = !isModule(value) && !/Function|Class|Call/.test(value?.type ?? '');
  return (isData ? isChanged(origin) : isReassigned(origin)) ? undefined : value;
}

function ofName(node: t.Node, search: Search): Value {
  const origin = originOf(node);
  const binding = bindingOf(node);
  if (origin || binding?.kind !== 'import') return ofOrigin(origin, search);
  const { source } = parentOf(binding.declaration) as t.ImportDeclaration;
  const content = contentOf(binding.module.imported.get(source.value), search);
  const name = importedName(binding.declaration);
  return name === 'default' && !isModule(content) ? content : memberOf(content, name, search);
}

function resolve(given: t.Node | null | undefined, soFar: Search): Value {
  if (!given || soFar.steps > MAX_STEPS) return undefined;
  const search = { ...soFar, steps: soFar.steps + 1 };
  const node = unwrap(given);
  const guessed = search.guess?.(node);
  if (guessed) return resolve(guessed, search);
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return ofName(node, search);
  if (isMember(node)) return memberOf(resolve(node.object, search), keyOf(node), search);
  if (node.type !== 'CallExpression') return node;
  const request = requestOf(node);
  if (request) return contentOf(moduleOf(node).imported.get(request), search);
  const givesItsArgument = lastNameOf(node.callee) === 'freeze' || isSheetCall(node);
  return givesItsArgument ? resolve(node.arguments[0], search) : node;
}

/** The expression that `node` comes down to, through constants, members, spreads and imports. */
export function valueOf(node: t.Node, guess?: Search['guess']): t.Node | undefined {
  const value = resolve(node, { steps: 0, guess });
  return isModule(value) ? undefined : value;
}

/** The text of a string, or of constants that are joined into one. */
export function textOf(node: t.Node, steps = 0): string | undefined {
  const value = steps < MAX_STEPS ? valueOf(node) : undefined;
  if (value?.type === 'StringLiteral') return value.value;
  if (value?.type === 'NumericLiteral') return steps ? `${value.value}` : undefined;
  const partOf = (part: t.Node | undefined) => (part ? textOf(part, steps + 1) : '');
  const parts =
    value?.type === 'TemplateLiteral'
      ? value.quasis.flatMap((quasi, index) => [
          quasi.value.cooked,
          partOf(value.expressions[index]),
        ])
      : value?.type === 'BinaryExpression' && value.operator === '+'
        ? [
            value.left.type === 'NumericLiteral' ? undefined : partOf(value.left),
            partOf(value.right),
          ]
        : [undefined];
  return parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
}

/** The function or class of a component, inside wrappers such as `memo(…)` and `connect(…)(…)`. */
export function componentOf(node: t.Node, steps = 0): t.Node | undefined {
  const value = valueOf(node);
  if (value?.type !== 'CallExpression')
    return value && /Function|Class/.test(value.type) ? value : undefined;
  return value.arguments[0] && steps < MAX_STEPS
    ? componentOf(value.arguments[0], steps + 1)
    : undefined;
}
