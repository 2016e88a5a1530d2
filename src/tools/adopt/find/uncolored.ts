// Text and inputs that are black because nothing gives them a colour.
import type * as t from '@babel/types';
import { textStyleProps } from '../../../styled/styleProps';
import { bindingFor } from '../read/links';
import {
  attributeOf,
  bindingOf,
  isCall,
  isClass,
  isFunction,
  keyOf,
  lastNameOf,
  lineage,
  nameOf,
  parentOf,
  spreadsProps,
} from '../read/syntax';
import { packageOf, reactNativeName } from '../read/values';
import { styleValues } from './styles';

const styleProps = /* @__PURE__ */ textStyleProps();

/** Props that React Native's `Text` ignores, or that NativeWind reads, but that would change ours. */
const clashes = (prop: string) => prop in styleProps || prop === 'className';

/** Text takes its colour from text that stands directly around it. */
export function isInText(element: t.JSXElement): boolean {
  const outer = lineage(element)
    .slice(1)
    .find((node) => node.type === 'JSXElement' || node.type === 'JSXAttribute');
  return outer?.type === 'JSXElement' && /Text$/.test(lastNameOf(outer.openingElement.name));
}

export const lacksColor = (element: t.JSXElement): boolean =>
  !styleValues(element, 'color').isAlwaysSet && !isInText(element);

export function isUncoloredText(element: t.JSXElement): boolean {
  const taken = packageOf(element.openingElement.name);
  const isText =
    /^react-native(-web|-gesture-handler|-reanimated)?$/.test(taken?.source ?? '') &&
    /(^|\.)Text(Input)?$/.test(taken!.name);
  return isText && lacksColor(element);
}

/** An input inherits no colour, so one in its style is as good as a default. */
export const canTakeStyle = (element: t.JSXElement): boolean =>
  /TextInput$/.test(packageOf(element.openingElement.name)!.name) &&
  !spreadsProps(element) &&
  !attributeOf(element, 'className');

const propsOf = ({ attributes }: t.JSXOpeningElement) =>
  attributes.flatMap((one) => (one.type === 'JSXAttribute' ? (nameOf(one.name) ?? []) : []));

/** The props that the app gives to the component around the element, and that it does not take out. */
function propsHandedOn(element: t.JSXElement) {
  let component: t.Node | undefined = lineage(element).findLast(
    (node) => isFunction(node) || isClass(node),
  );
  const pattern = isFunction(component) ? component.params[0] : undefined;
  const taken = pattern?.type === 'ObjectPattern' ? pattern.properties.map(keyOf) : [];
  while (component && isCall(parentOf(component))) component = parentOf(component);
  const tags = (component && bindingFor(component))?.uses.map(parentOf) ?? [];
  return tags
    .flatMap((tag) => (tag.type === 'JSXOpeningElement' ? propsOf(tag) : []))
    .filter((prop) => !taken.includes(prop));
}

/** Whether the element is React Native's `Text` or `TextInput`, and would look the same as the theme's. */
export function canBeThemedText(element: t.JSXElement): boolean {
  const { name } = element.openingElement;
  const kind = bindingOf(name)?.kind === 'import' && reactNativeName(name);
  if (kind !== 'Text' && kind !== 'TextInput') return false;
  const props = [
    ...propsOf(element.openingElement),
    ...(spreadsProps(element) ? propsHandedOn(element) : []),
  ];
  return kind === 'Text' ? !props.some(clashes) : !props.includes('className');
}
