// Icons from a font, which are black when nothing gives them a colour.
import type * as t from '@babel/types';
import { bindingFor } from '../read/links';
import {
  attributeOf,
  bindingOf,
  isFunction,
  keyOf,
  nameOf,
  parentOf,
  spreadsProps,
  unwrap,
} from '../read/syntax';
import { packageOf } from '../read/values';
import { isInText, lacksColor } from './uncolored';

const ICON_SET =
  /^(@expo\/vector-icons|react-native-vector-icons|@react-native-vector-icons)(\/|$)/;

/** Whether `node` names a prop that has no default, and that some element leaves out. */
function isPropLeftOut(node: t.Node) {
  const { declaration, id } = bindingOf(node) ?? {};
  if (!isFunction(declaration) || parentOf(parentOf(id!)) !== declaration.params[0]) return false;
  const tags =
    bindingFor(declaration)
      ?.uses.map(parentOf)
      .filter(({ type }) => type === 'JSXOpeningElement') ?? [];
  const elements = tags.map((tag) => parentOf(tag) as t.JSXElement);
  const without = elements.filter((element) => !attributeOf(element, `${keyOf(parentOf(id!))}`));
  // Inside text, an icon with no colour takes the text's.
  return without.length > 0 && !without.some(isInText);
}

/** The parts of an icon's `color` that may give it none. */
export function gapsIn(given: t.Node): t.Node[] {
  const node = unwrap(given);
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap(gapsIn);
  return node.type === 'Identifier' && (nameOf(node) === 'undefined' || isPropLeftOut(node))
    ? [node]
    : [];
}

export function isUncoloredIcon(element: t.JSXElement): boolean {
  const taken = packageOf(element.openingElement.name);
  if (!taken || !ICON_SET.test(taken.source) || taken.name.includes('Button')) return false;
  if (spreadsProps(element) || attributeOf(element, 'className')) return false;
  const color = attributeOf(element, 'color')?.value;
  return (!color || gapsIn(color).length > 0) && lacksColor(element);
}
