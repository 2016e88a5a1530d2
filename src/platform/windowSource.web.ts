import type { WindowSource } from '../core/store/viewport';

/**
 * On a phone, `innerWidth` and `innerHeight` grow with content that overflows, and in Safari follow a
 * pinch. Media queries do neither, and tell when to take the root's size, which lacks the scroll bar.
 */
function read() {
  // A server has none of these globals.
  const { innerWidth: width = 0, innerHeight: height = 0, document } = globalThis;
  const root = document?.documentElement;
  const query = `(min-width:${width - 1}px) and (max-width:${width + 1}px)`;
  return root?.clientWidth && globalThis.matchMedia?.(query).matches === false
    ? { width: root.clientWidth, height: root.clientHeight, fontScale: 1 }
    : { width, height, fontScale: 1 };
}

export const windowSource: WindowSource = {
  read,
  // As the page's own media queries do: `innerWidth` is rounded.
  reaches: (width) => globalThis.matchMedia?.(`(min-width:${width}px)`).matches,
  connect: (onChange) => globalThis.addEventListener?.('resize', onChange),
};
