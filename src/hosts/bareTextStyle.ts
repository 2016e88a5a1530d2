import { isEqual, type Tokens } from '../core/base/values';
import { bareHosts } from './bareHosts';

const CAPACITY = 64;
const recent: Tokens[] = [];

/** One object for equal styles, since React Native skips a part of a style that is the same object. */
function shared(style: Tokens) {
  const known = recent.find((one) => isEqual(one, style));
  if (!known && recent.push(style) > CAPACITY) recent.shift();
  return known ?? style;
}

/**
 * A style as the native text component takes it, or nothing if it needs the wrapper. The colour
 * stands apart and last, so that it is all that React Native compares on a switch.
 */
export function bareTextStyle(style: Tokens): Tokens[] | undefined {
  const host = bareHosts()?.text;
  if (!host?.leavesStyle(style)) return undefined;
  const { color, ...rest } = { ...host.defaultStyle, ...style };
  return [shared(rest), { color }];
}
