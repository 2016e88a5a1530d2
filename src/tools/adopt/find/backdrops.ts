// Which text and icons stand on which fills, where one tree of JSX shows it.
import type * as t from '@babel/types';
import { functionAround, isFunction, lastNameOf, lineage } from '../read/syntax';
import { componentOf, textOf } from '../read/values';
import { propValues, styleValues } from './styles';

const isClear = (node: t.Node) => textOf(node) === 'transparent';

export function fillsOf(element: t.JSXElement): t.Node[] {
  const isGradient = /Gradient/.test(lastNameOf(element.openingElement.name));
  const fills = [
    ...styleValues(element, 'backgroundColor').nodes,
    ...(isGradient ? propValues(element, 'colors') : []),
  ];
  return fills.filter((node) => !isClear(node));
}

export const inksOf = (element: t.JSXElement): t.Node[] => [
  ...styleValues(element, 'color').nodes,
  ...['color', 'fill', 'stroke', 'placeholderTextColor'].flatMap((prop) =>
    propValues(element, prop),
  ),
];

/** The colours that the nearest fill behind the element's content may have. None if that is not in sight. */
export function backdropsOf(
  element: t.JSXElement,
  fillsAt: (element: t.JSXElement) => t.Node[],
): t.Node[] {
  for (const node of lineage(element)) {
    if (node.type === 'JSXAttribute' || (isFunction(node) && !functionAround(node))) break;
    if (node.type !== 'JSXElement') continue;
    const fills = fillsAt(node);
    // One of the app's own components may put anything behind its children.
    if (fills.length || (node !== element && componentOf(node.openingElement.name))) return fills;
  }
  return [];
}
