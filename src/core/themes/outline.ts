const OUTLINE = /* @__PURE__ */ Symbol.for('livery.outline');

/**
 * For a frozen theme that works its tokens out when they are first read. `outline` has the same
 * keys, so that those can be checked with no token being read. A copy of the theme does not inherit it.
 */
export const withOutline = <Theme extends object>(theme: Theme, outline: object): Theme =>
  Object.defineProperty(theme, OUTLINE, { value: outline });

/** An object with the keys of `theme`: its outline, or else itself. */
export const outlineOf = (theme: object): object =>
  (theme as { [OUTLINE]?: object })[OUTLINE] ?? theme;
