import { useContext, type ElementType, type ReactElement } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Tokens } from '../../core/base/values';
import { unreadStyle } from '../../sheets/web/unreadStyle';
import type { BareHosts } from '../hosts/bareHosts';
import { isRewritten } from '../hosts/bareTextStyle';
import { setsFont } from './fonts';
import type { TextLook, TextSheet } from './textSheet';

/** Props that React Native's wrapper hands on as they are. */
const UNTOUCHED =
  /^(testID|nativeID|role|accessibility(Role|Label|Hint)|on(Text)?Layout|adjustsFontSizeToFit|minimumFontScale|maxFontSizeMultiplier)$/;

const isObject = (value: unknown) => !!value && typeof value === 'object';

/** Whether the wrapper would tell the children that they stand inside text. This is its own rule. */
const mayHoldText = (children: unknown) =>
  Array.isArray(children) ? children.length > 3 || children.some(isObject) : isObject(children);

/** The theme's style, then what is inherited from styles, then the text's own. */
function layered(sheet: TextSheet, inherited: Tokens | undefined, style: unknown) {
  let beneath = sheet.bare;
  for (const layer of [inherited, unreadStyle(style)]) {
    if (!layer) continue;
    if (isRewritten(layer) || (sheet.font && setsFont(layer))) return undefined;
    if (layer.fontSize != null) beneath = sheet.bareResized;
  }
  return beneath && [beneath, inherited, style];
}

/**
 * The native text component with the props that `Text` and React Native's wrapper would together
 * give it, or nothing if these props need more than their defaults. It calls one hook if it returns
 * an element. The wrapper, which is called in its place otherwise, calls the same one.
 */
export function useBareText(
  hosts: BareHosts,
  sheet: TextSheet,
  { inherited, isHeading }: TextLook,
  props: Tokens,
  ref: unknown,
): ReactElement | undefined {
  const { children } = props;
  const style = props.style || inherited ? layered(sheet, inherited, props.style) : sheet.bare;
  if (!style || (typeof children !== 'string' && mayHoldText(children))) return undefined;
  const passed: Tokens = {
    accessible: hosts.isTextAccessible,
    allowFontScaling: true,
    ellipsizeMode: 'tail',
    style,
    children,
  };
  for (const name in props) {
    if (name === 'children' || name === 'variant' || name === 'color' || name === 'style') continue;
    if (name === 'lightColor' || name === 'darkColor') continue;
    const value = props[name];
    const isUntouched = name === 'numberOfLines' ? (value as number) >= 0 : UNTOUCHED.test(name);
    if (!isUntouched && value !== undefined) return undefined;
    if (isUntouched) passed[name] = value;
  }
  if (isHeading && !props.role && !props.accessibilityRole) passed.accessibilityRole = 'header';
  if (ref) passed.ref = ref;
  // eslint-disable-next-line react-hooks/rules-of-hooks -- see above
  if (!useContext(hosts.InText)) return jsx(hosts.text, passed);
  const { accessible, allowFontScaling, ellipsizeMode, ...nested } = passed;
  return jsx('RCTVirtualText' as ElementType, nested);
}
