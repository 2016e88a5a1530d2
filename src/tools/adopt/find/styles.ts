// What an element's `style` gives to one property, as far as that can be told from the code.
import type * as t from '@babel/types';
import {
  attributeOf,
  bindingOf,
  branchesOf,
  isCall,
  isFunction,
  keyOf,
  lastNameOf,
  lineage,
  parentOf,
  resultsOf,
  sourceOf,
} from '../read/syntax';
import { wrapperAround } from '../read/themeColors';
import { valueOf } from '../read/values';
import { roleOfKeys, type Role } from './roles';

export interface Values {
  /** The expressions that it may have. */
  readonly nodes: readonly t.Node[];
  /** Whether it always has one of them. */
  readonly isAlwaysSet: boolean;
}

const NONE: Values = { nodes: [], isAlwaysSet: false };
const MAX_DEPTH = 24;

const oneOf = (choices: readonly Values[]): Values => ({
  nodes: choices.flatMap(({ nodes }) => nodes),
  isAlwaysSet: choices.length > 0 && choices.every(({ isAlwaysSet }) => isAlwaysSet),
});

/** A later layer that always sets the property hides those before it. */
const layered = (layers: readonly Values[]) =>
  layers.reduce(
    (below, layer) =>
      layer.isAlwaysSet ? layer : { ...below, nodes: [...below.nodes, ...layer.nodes] },
    NONE,
  );

/** The factory whose sheet a class gets, if `node` names `styles` from its props. */
function factoryOfProp(node: t.Node) {
  const { declaration, id } = bindingOf(node) ?? {};
  const isProp =
    declaration?.type === 'VariableDeclarator' &&
    declaration.init &&
    sourceOf(declaration.init) === 'this.props';
  const wrapper = isProp && keyOf(parentOf(id!)) === 'styles' ? wrapperAround(node) : undefined;
  return isCall(wrapper) ? wrapper.arguments[0] : undefined;
}

/** The function that builds the style: a helper, or the factory behind one of Livery's hooks. */
function builderOf(node: t.Node) {
  if (!isCall(node)) return factoryOfProp(node);
  if (/^use(App)?ThemedStyles$/.test(lastNameOf(node.callee))) return node.arguments[0];
  const callee = valueOf(node.callee);
  return isCall(callee) && /^make(App)?Styles$/.test(lastNameOf(callee.callee))
    ? callee.arguments[0]
    : callee;
}

function builtBy(node: t.Node) {
  const builder = builderOf(node);
  const fn = builder && valueOf(builder);
  const results = isFunction(fn) ? resultsOf(fn) : [];
  return results.length === 1 ? results[0] : undefined;
}

function valuesIn(given: t.Node, key: string, depth: number): Values {
  const node = depth < MAX_DEPTH ? valueOf(given, builtBy) : undefined;
  const inside = (part: t.Node | null) =>
    part ? valuesIn(part.type === 'SpreadElement' ? part.argument : part, key, depth + 1) : NONE;
  if (isFunction(node)) return oneOf(resultsOf(node).map(inside));
  switch (node?.type) {
    case 'ArrayExpression':
      return layered(node.elements.map(inside));
    case 'ConditionalExpression':
      return oneOf([node.consequent, node.alternate].map(inside));
    case 'LogicalExpression':
      return oneOf([node.operator === '&&' ? NONE : inside(node.left), inside(node.right)]);
    case 'ObjectExpression':
      return layered(
        node.properties.map((property) => {
          if (property.type === 'SpreadElement') return inside(property);
          const isIt = property.type === 'ObjectProperty' && keyOf(property) === key;
          return isIt ? { nodes: branchesOf(property.value), isAlwaysSet: true } : NONE;
        }),
      );
    default:
      return NONE;
  }
}

export function styleValues(element: t.JSXElement, key: string): Values {
  const style = attributeOf(element, 'style')?.value;
  return style ? valuesIn(style, key, 0) : NONE;
}

/** The expressions that a prop may have. */
export function propValues(element: t.JSXElement, name: string): t.Node[] {
  const value = attributeOf(element, name)?.value;
  const nodes = value ? branchesOf(value) : [];
  return nodes.flatMap<t.Node>((node) =>
    node.type === 'ArrayExpression' ? node.elements.filter((one) => !!one) : node,
  );
}

/** A style that nothing uses yet is converted with its neighbours, if its type says that it is one. */
export function roleInUnusedStyle(node: t.Node): Role[] {
  const declarator = lineage(node).find((one) => one.type === 'VariableDeclarator');
  const type = declarator?.id.type === 'Identifier' && declarator.id.typeAnnotation;
  const role =
    type &&
    /(View|Text|Image)Style\b/.test(sourceOf(type)) &&
    roleOfKeys([keyOf(parentOf(node)) ?? '']);
  return role ? [role] : [];
}
