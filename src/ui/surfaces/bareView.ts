import type { ReactElement, ReactNode } from 'react';
import type { Tokens } from '../../core/base/values';
import type { BareHost, OwnProps } from '../../hosts/bareHost';
import { bareViewStyle } from '../../hosts/bareViewStyle';

const OWN: OwnProps = { background: true, lightColor: true, darkColor: true };

/** The native view with these props, or nothing if React Native's wrapper has work to do on them. */
export function bareView(
  host: BareHost,
  props: Tokens,
  fill: Tokens,
  children: ReactNode,
  ref: unknown,
): ReactElement | undefined {
  const style = bareViewStyle(host, fill, props.style);
  return style ? host.render(props, OWN, style, children, ref) : undefined;
}
