import type { Tokens } from '../core/base/values';
import type { BareHost } from './bareHost';
import { flatten } from './probe';

/**
 * The theme's `fill` beneath the caller's `own` style, as the native view takes them, or nothing if
 * they need the wrapper. React Native compares each part of a style after one that changed, so the
 * fill goes last if it can.
 */
export function bareViewStyle(host: BareHost, fill: Tokens, own: unknown): unknown {
  if (!host.ignoresStyle) {
    return host.leavesStyle(flatten([fill, own])) ? [host.defaultStyle, fill, own] : undefined;
  }
  if (!own) return fill;
  const isApart = typeof own === 'object' && !Array.isArray(own) && !('backgroundColor' in own);
  return isApart ? [own, fill] : [fill, own];
}
