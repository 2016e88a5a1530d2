import { assertOneOf, fail, quote } from '../core/base/errors';
import { isPlain } from '../core/base/values';
import { internalsOf } from '../core/store/internals';
import type { WindowSize } from '../core/store/viewport';

/**
 * Sets the window that an instance's sheets and `useBreakpoint` see. What is left out stays as the
 * platform says. With no size, it all does again.
 */
export function setWindowSize(theming: { getState(): unknown }, size?: Partial<WindowSize>): void {
  const { viewport } = internalsOf(theming).store;
  if (size !== undefined && !isPlain(size))
    fail(`setWindowSize got ${quote(size)}. Pass, say, { width: 840 }.`);
  for (const [key, value] of Object.entries(size ?? {})) {
    assertOneOf('key of a window size:', key, ['width', 'height', 'fontScale']);
    if (typeof value !== 'number' || !(value >= 0))
      fail(`${key} is ${quote(value)}. Use a number, 0 or more.`);
  }
  viewport.override(size);
}
