// Small questions about Babel's tree.
import type * as t from '@babel/types';
import type { Binding, Module } from './model';

/** What `scopes.ts` and `links.ts` note on the nodes. A `WeakMap` would double the time of the walk. */
export interface Notes {
  parent?: t.Node;
  binding?: Binding;
  /** Only on a `Program`. */
  module?: Module;
}

export const notesOf = (node: t.Node): Notes => node as Notes;

/** Not for a `Program`, which has none. */
export const parentOf = (node: t.Node): t.Node => notesOf(node).parent!;

/** What an identifier declares or names in its own module. */
export const bindingOf = (node: t.Node): Binding | undefined => notesOf(node).binding;

/** The node, and then each node around it. */
export function lineage(node: t.Node): t.Node[] {
  const nodes: t.Node[] = [];
  for (let at: t.Node | undefined = node; at; at = notesOf(at).parent) nodes.push(at);
  return nodes;
}

export function moduleOf(node: t.Node): Module {
  while (node.type !== 'Program') node = parentOf(node);
  return notesOf(node).module!;
}

export const sourceOf = (node: t.Node): string => moduleOf(node).text.slice(node.start!, node.end!);

export const contains = (outer: t.Node, inner: t.Node): boolean => lineage(inner).includes(outer);

const FUNCTIONS = new Set([
  'ArrowFunctionExpression',
  'FunctionExpression',
  'FunctionDeclaration',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);
/** These give the value of the expression inside them. */
const WRAPPERS = new Set([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TypeCastExpression',
  'AsExpression',
  'JSXExpressionContainer',
]);

type Maybe = t.Node | null | undefined;
export type Member = t.MemberExpression | t.OptionalMemberExpression | t.JSXMemberExpression;
export type Call = t.CallExpression | t.OptionalCallExpression;

export const isFunction = (node: Maybe): node is t.Function => !!node && FUNCTIONS.has(node.type);

export const isClass = (node: Maybe): node is t.Class =>
  node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';

export const isMember = (node: Maybe): node is Member =>
  node?.type === 'MemberExpression' ||
  node?.type === 'OptionalMemberExpression' ||
  node?.type === 'JSXMemberExpression';

export const isCall = (node: Maybe): node is Call =>
  node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';

export function unwrap(node: t.Node): t.Node {
  while (WRAPPERS.has(node.type)) node = (node as t.TSAsExpression).expression;
  return node;
}

/** The node with the casts and braces around it. */
export function withWrappers(node: t.Node): t.Node {
  while (WRAPPERS.has(parentOf(node).type)) node = parentOf(node);
  return node;
}

/** The node that takes this one's value. */
export const takerOf = (node: t.Node): t.Node => parentOf(withWrappers(node));

export function nameOf(node: Maybe): string | undefined {
  if (node?.type === 'Identifier' || node?.type === 'JSXIdentifier') return node.name;
  if (node?.type === 'StringLiteral' || node?.type === 'NumericLiteral') return `${node.value}`;
}

/** The name of a member, a property or a method, unless it is worked out as the app runs. */
export function keyOf(node: t.Node): string | undefined {
  const key = isMember(node) ? node.property : 'key' in node ? node.key : undefined;
  return 'computed' in node && node.computed && key?.type === 'Identifier'
    ? undefined
    : nameOf(key);
}

/** The last name of `a` or `a.b.c`. */
export const lastNameOf = (node: t.Node): string =>
  (isMember(node) ? keyOf(node) : nameOf(node)) ?? '';

/** The member that is read from this node, if one is. */
export function memberFrom(node: t.Node): Member | undefined {
  const taker = takerOf(node);
  return isMember(taker) && taker.object === withWrappers(node) ? taker : undefined;
}

/** From `a`, the whole of `a.b.c`. */
export function wholeChain(node: t.Node): t.Node {
  const member = memberFrom(node);
  return member ? wholeChain(member) : node;
}

/** The call of this node, if it is called. */
export function callOf(node: t.Node): Call | undefined {
  const taker = takerOf(node);
  return isCall(taker) && taker.callee === withWrappers(node) ? taker : undefined;
}

export const isHookName = (name: string): boolean => /^use[A-Z0-9]/.test(name);

export const functionAround = (node: t.Node): t.Function | undefined =>
  lineage(node).slice(1).find(isFunction);

export const isTag = (node: t.Node): boolean =>
  /^JSX(Opening|Closing)Element$/.test(parentOf(node).type);

export const isInType = (node: t.Node): boolean =>
  /^(TS(TypeQuery|TypeReference|QualifiedName|ExpressionWithTypeArguments)|(Generic|Typeof)TypeAnnotation|QualifiedTypeIdentifier)$/.test(
    parentOf(node).type,
  );

export function isAssignedTo(node: t.Node): boolean {
  const taker = takerOf(node);
  if (taker.type === 'AssignmentExpression') return unwrap(taker.left) === node;
  return (
    taker.type === 'UpdateExpression' ||
    (taker.type === 'UnaryExpression' && taker.operator === 'delete')
  );
}

export function attributeOf(element: t.JSXElement, name: string): t.JSXAttribute | undefined {
  return element.openingElement.attributes.findLast(
    (one): one is t.JSXAttribute => one.type === 'JSXAttribute' && nameOf(one.name) === name,
  );
}

export const spreadsProps = (element: t.JSXElement): boolean =>
  element.openingElement.attributes.some(({ type }) => type === 'JSXSpreadAttribute');

/** The top-level statement that holds the node. */
export const statementOf = (node: t.Node): t.Node => lineage(node).at(-2)!;

export const upperFirst = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Those of a module's gathered nodes that stand inside `outer`. */
export const within = <Node extends t.Node>(outer: t.Node, nodes: readonly Node[]): Node[] =>
  nodes.filter(({ start, end }) => start! >= outer.start! && end! <= outer.end!);

const SKIPPED_KEYS = new Set(['loc', 'extra', 'parent', 'binding', 'module']);

export function forEachChild(node: t.Node, visit: (child: t.Node, key: string) => void): void {
  for (const key in node) {
    const value: unknown = node[key as keyof t.Node];
    if (!value || typeof value !== 'object' || SKIPPED_KEYS.has(key)) continue;
    if ('type' in value) visit(value as t.Node, key);
    else if (Array.isArray(value)) for (const item of value) if (item) visit(item, key);
  }
}

/** The nodes inside `node` that pass `test`. It looks inside those that pass `enters`. */
export function search(
  node: t.Node,
  test: (node: t.Node) => boolean,
  enters: (node: t.Node) => boolean = () => true,
): t.Node[] {
  const found: t.Node[] = [];
  forEachChild(node, function visit(child) {
    if (test(child)) found.push(child);
    if (enters(child)) forEachChild(child, visit);
  });
  return found;
}

/** The expressions that a function returns. */
export function resultsOf(fn: t.Function): t.Node[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body];
  const returns = search(
    fn.body,
    ({ type }) => type === 'ReturnStatement',
    (node) => !isFunction(node),
  );
  return returns.flatMap((node) => (node as t.ReturnStatement).argument ?? []);
}

/** The values among which a conditional or logical expression picks, or else the node itself. */
export function branchesOf(given: t.Node): t.Node[] {
  const node = unwrap(given);
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap(branchesOf);
  if (node.type !== 'LogicalExpression') return [node];
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(branchesOf);
}

/** Each `this.name` in the class around `node`. */
export function readsOfMember(node: t.Node, name: string | undefined): Member[] {
  const owner = lineage(node).find(isClass);
  const members = owner ? within(owner, moduleOf(node).nodes.thises).map(memberFrom) : [];
  return members.filter((member): member is Member => !!member && keyOf(member) === name);
}
