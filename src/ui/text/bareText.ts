import type { ReactElement } from 'react';
import type { Tokens } from '../../core/base/values';
import type { BareHost, OwnProps } from '../../hosts/bareHost';
import { mayHoldText } from '../../hosts/mayHoldText';
import { unreadStyle } from '../../sheets/web/unreadStyle';
import { setsFont } from './fonts';
import type { TextLook, TextSheet } from './textSheet';

const OWN: OwnProps = {
  variant: true,
  color: true,
  lightColor: true,
  darkColor: true,
  logStyle: true,
};

/** The theme's style, then what is inherited from styles, then the text's own. */
function layered(host: BareHost, sheet: TextSheet, inherited: Tokens | undefined, style: unknown) {
  let beneath = sheet.bare;
  for (const layer of [inherited, unreadStyle(style)]) {
    if (!layer) continue;
    if (!host.leavesStyle(layer) || (sheet.font && setsFont(layer))) return undefined;
    if (layer.fontSize != null) beneath = sheet.bareResized;
  }
  return beneath && [beneath, inherited, style];
}

/**
 * The native text component with the props that `Text` and React Native's wrapper would together
 * give it, or nothing if either has more to do than add its defaults.
 */
export function bareText(
  host: BareHost,
  sheet: TextSheet,
  { inherited, isHeading }: TextLook,
  props: Tokens,
  ref: unknown,
): ReactElement | undefined {
  const { children } = props;
  if (props.logStyle || props['aria-hidden']) return undefined;
  const style =
    props.style || inherited ? layered(host, sheet, inherited, props.style) : sheet.bare;
  if (!style || (typeof children !== 'string' && mayHoldText(children))) return undefined;
  const needsRole = isHeading && !props.role && !props.accessibilityRole;
  const passed = needsRole ? { ...props, accessibilityRole: 'header' } : props;
  return host.render(passed, OWN, style, children, ref);
}
