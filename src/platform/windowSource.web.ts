import type { WindowSource } from '../core/store/viewport';

// A server has none of these globals.
export const windowSource: WindowSource = {
  read: () => ({
    width: globalThis.innerWidth ?? 0,
    height: globalThis.innerHeight ?? 0,
    fontScale: 1,
  }),
  // As the page's own media queries do: `innerWidth` is rounded, and in Safari follows a pinch.
  reaches: (width) => globalThis.matchMedia?.(`(min-width:${width}px)`).matches,
  connect: (onChange) => globalThis.addEventListener?.('resize', onChange),
};
