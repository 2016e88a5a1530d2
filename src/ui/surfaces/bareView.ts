import { useContext, type ReactElement, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Tokens } from '../../core/base/values';
import type { BareHosts } from '../hosts/bareHosts';
import { parsedColor } from '../hosts/parsedColor';
import { memoRecent } from '../shared/memoRecent';

/** Props that React Native's wrapper translates. */
const REWRITTEN = /^(aria-|id$|tabIndex$|accessibility(State|Value)$)/;

const parsed = /* @__PURE__ */ memoRecent((fill: Tokens) =>
  fill.backgroundColor ? { backgroundColor: parsedColor(fill.backgroundColor) } : fill,
);

/** React Native compares each part of a style after one that changed, so the fill goes last if it can. */
function withFill(fill: Tokens, own: unknown) {
  if (!own) return fill;
  const isApart = typeof own === 'object' && !Array.isArray(own) && !('backgroundColor' in own);
  return isApart ? [own, fill] : [fill, own];
}

/** The native view with these props, or nothing if React Native's wrapper has work to do on them. */
export function useBareView(
  hosts: BareHosts,
  props: Tokens,
  fill: Tokens,
  children: ReactNode,
  ref: unknown,
): ReactElement | undefined {
  if (useContext(hosts.InText)) return undefined;
  const passed: Tokens = { style: withFill(parsed(fill), props.style), children };
  for (const name in props) {
    if (name === 'children' || name === 'style' || name === 'background') continue;
    if (name === 'lightColor' || name === 'darkColor') continue;
    if (REWRITTEN.test(name)) return undefined;
    passed[name] = props[name];
  }
  if (ref) passed.ref = ref;
  return jsx(hosts.view, passed);
}
