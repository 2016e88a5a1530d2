import type { ReactElement, ReactNode } from 'react';
import type { Tokens } from '../../core/base/values';
import type { BareHost, OwnProps } from '../../hosts/bareHost';
import { bareViewStyle } from '../../hosts/bareViewStyle';
import { parsedColor } from '../../hosts/parsedColor';
import { memoRecent } from '../shared/memoRecent';

const OWN: OwnProps = { background: true, lightColor: true, darkColor: true };

const parsed = /* @__PURE__ */ memoRecent((fill: Tokens) =>
  fill.backgroundColor ? { backgroundColor: parsedColor(fill.backgroundColor) } : fill,
);

/** The native view with these props, or nothing if React Native's wrapper has work to do on them. */
export function bareView(
  host: BareHost,
  props: Tokens,
  fill: Tokens,
  children: ReactNode,
  ref: unknown,
): ReactElement | undefined {
  const style = bareViewStyle(host, host.ignoresStyle ? parsed(fill) : fill, props.style);
  return style ? host.render(props, OWN, style, children, ref) : undefined;
}
