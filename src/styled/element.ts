// Renders one styled element: reads its sheet, lays its styles in order and hands them on.
import { Text, View } from 'react-native';
import type { Tokens } from '../core/base/values';
import type { Internals } from '../core/store/internals';
import { mergeStyle } from '../core/themes/mergeProps';
import type { BareHost } from '../hosts/bareHost';
import { bareHosts } from '../hosts/bareHosts';
import { mayHoldText } from '../hosts/mayHoldText';
import { flatten } from '../hosts/probe';
import { rendererOf } from '../hosts/renderer';
import { sheets } from '../platform/sheets';
import { listStyles } from '../react/useDefaultProps';
import { useSheet } from '../react/useSheet';
import { finderFor } from '../sheets/cache/sharedSheet';
import { elementFactory, STYLE_PROPS, type ElementSheet } from './elementSheet';
import type { Recipe, UseElement } from './recipe';
import { readStateStyles } from './states';
import { inlineStyleOf, sheetPropsOf } from './styleProps';
import { textNesting } from './textNesting';

const takesAsItIs = (host: BareHost, style: unknown) =>
  host.ignoresStyle || host.leavesStyle(flatten(style));

export function createUseElement({ store, useScope }: Internals, recipe: Recipe): UseElement {
  const { Component, styleProps } = recipe;
  const isText = Component === Text;
  const isView = Component === View;
  const host = isText ? bareHosts()?.text : isView ? bareHosts()?.view : undefined;
  const nesting = isText || isView ? textNesting() : undefined;
  const mayHaveVariants = recipe.definitions.length > 0;
  const render = rendererOf(Component);

  /** The props that are not passed on. */
  const own: Record<string, true> = Object.create(null);
  for (const name in styleProps) own[name] = true;
  const variantNames = new Set<string>();
  const factory = elementFactory(recipe, host, (name) => {
    own[name] = true;
    variantNames.add(name);
  });
  const find = finderFor(store, sheets, factory);

  function inputsOf(props: Tokens) {
    if (!styleProps) return props;
    const text = sheetPropsOf(props, styleProps);
    return mayHaveVariants ? { ...props, [STYLE_PROPS]: text } : { [STYLE_PROPS]: text };
  }

  /** From the weakest to the strongest. One style alone stays itself, which `memo` can compare. */
  function styleOf(sheet: ElementSheet, inline: Tokens | undefined, given: unknown) {
    const { base, colorsOutsideText } = sheet;
    const takesTextColor = colorsOutsideText && !(isText && nesting!.readIsInText());
    const colors = takesTextColor ? colorsOutsideText : sheet.colors;
    const atRest = colors ? [base, colors] : base;
    const states = sheet.hasStates ? readStateStyles(sheet) : undefined;
    const themed = inline || states?.length ? [atRest, inline, states] : atRest;
    return given ? mergeStyle(themed, given, listStyles) : themed;
  }

  function passedOn(props: Tokens, style: unknown) {
    const passed: Tokens = {};
    for (const name in props) if (!own[name]) passed[name] = props[name];
    passed.style = style;
    return passed;
  }

  return function useElement(props) {
    const sheet = useSheet(useScope(), find, inputsOf(props)) as object as ElementSheet;
    const inline = styleProps && inlineStyleOf(props, styleProps, variantNames);
    const { style: given, children } = props;
    const style = styleOf(sheet, inline, given);
    if (!host) {
      const element = render(passedOn(props, style));
      return nesting ? nesting.mark(element, isText) : element;
    }
    const canBeBare =
      sheet.suitsHost &&
      (!inline || takesAsItIs(host, inline)) &&
      (!given || takesAsItIs(host, given)) &&
      (!isText || typeof children === 'string' || !mayHoldText(children));
    const bare = canBeBare && host.render(props, own, style, children, props.ref);
    return bare || host.wrap(passedOn(props, style));
  };
}
