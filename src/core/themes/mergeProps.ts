import { isPlain, type Tokens } from '../base/values';

/** Joins two styles, neither a function, so that the second wins. */
export type JoinStyles = (weaker: object, stronger: object) => object;

export const isStyleProp = (name: string): boolean => /^style$|.Style$/.test(name);

/** One flat object where that is possible, so that repeated patches do not pile up. */
export const flattenStyles: JoinStyles = (weaker, stronger) => {
  const styles = [weaker, stronger].flat(Infinity).filter(Boolean);
  return styles.every(isPlain) ? styles.reduce((all, style) => ({ ...all, ...style }), {}) : styles;
};

/** Merges two values of a style prop. A name such as `barStyle="light-content"` replaces. */
export function mergeStyle(weaker: unknown, stronger: unknown, join: JoinStyles): unknown {
  if (!stronger) return Object(weaker) === weaker ? weaker : stronger;
  if (Object(weaker) !== weaker || Object(stronger) !== stronger) return stronger;
  if (typeof weaker !== 'function' && typeof stronger !== 'function') {
    return join(weaker as object, stronger);
  }
  return (...args: unknown[]) => {
    const call = (style: unknown): unknown =>
      typeof style === 'function' ? style(...args) : style;
    return mergeStyle(call(weaker), call(stronger), join);
  };
}

/** Lays props over defaults: `undefined` does not override, styles merge, the rest replaces. */
export function mergeProps(weaker: Tokens | undefined, stronger: Tokens, join: JoinStyles): Tokens {
  const merged = { ...weaker };
  for (const name of Object.keys(stronger)) {
    const value = stronger[name];
    if (value === undefined || name === '__proto__') continue;
    merged[name] = isStyleProp(name) ? mergeStyle(merged[name], value, join) : value;
  }
  return merged;
}
