import type { Tokens } from '../../core/base/values';

/** For each style of a web sheet, its CSS: a choice in place of each value that the look decides. */
export const cssOfStyle: WeakMap<object, Tokens> = /* @__PURE__ */ new WeakMap();

/**
 * Flattens a style prop without reading the theme, so that its values can be moved to another
 * style and still switch with no render. On the web such a value is a `var()`, good only for CSS.
 */
export function unreadStyle(style: unknown): Tokens | undefined {
  if (!style || typeof style !== 'object') return undefined;
  if (!Array.isArray(style)) return cssOfStyle.get(style) ?? (style as Tokens);
  const flat: Tokens = {};
  for (const part of style) Object.assign(flat, unreadStyle(part));
  return flat;
}
