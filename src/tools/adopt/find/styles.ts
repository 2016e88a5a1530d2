// What an element's `style` gives to one property, as far as that can be told from the code.
import type * as t from '@babel/types';
import { attributeOf, branchesOf, isCall, isFunction, isMember, keyOf, lastNameOf, resultsOf, unwrap } from '../read/syntax';
import { valueOf } from '../read/values';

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
    (below, layer) => (layer.isAlwaysSet ? layer : { ...below, nodes: [...below.nodes, ...layer.nodes] }),
    NONE,
  );

/** What a call returns, for `makeStyles`' hooks too. */
function resultOf(call: t.Node): t.Node | undefined {
  let fn = isCall(call) ? valueOf(call.callee) : undefined;
  if (isCall(fn) && lastNameOf(fn.callee) === 'makeStyles') fn = fn.arguments[0];
  const results = isFunction(fn) ? resultsOf(fn) : [];
  return results.length === 1 ? valueOf(results[0]!) : undefined;
}

/** As `valueOf`, but also through a function that builds a sheet. */
function styleAt(node: t.Node, depth: number): t.Node | undefined {
  const value = valueOf(node);
  if (value || !isMember(node) || depth > MAX_DEPTH) return value && (resultOf(value) ?? value);
  const sheet = styleAt(unwrap(node.object), depth + 1);
  const entry = sheet?.type === 'ObjectExpression' && sheet.properties.findLast((one) => keyOf(one) === keyOf(node));
  return entry && entry.type === 'ObjectProperty' && keyOf(node) ? entry.value : undefined;
}

function valuesIn(given: t.Node, key: string, depth: number): Values {
  const node = depth < MAX_DEPTH ? styleAt(unwrap(given), depth) : undefined;
  const inside = (part: t.Node | null) => (part ? valuesIn(part.type === 'SpreadElement' ? part.argument : part, key, depth + 1) : NONE);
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
  return nodes.flatMap<t.Node>((node) => (node.type === 'ArrayExpression' ? node.elements.filter((one) => !!one) : node));
}
