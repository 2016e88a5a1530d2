// What Livery asks of react-native-web's compiler. Asking it, rather than copying its rules, keeps a
// sheet's CSS equal to that of `StyleSheet.create`.
import type { Tokens } from '../../core/base/values';
import { allSame } from '../../css/toggles';
import type { ToCss } from './combineLooks';

/** react-native-web's `StyleSheet`. Called, it resolves styles to a class name and inline CSS. */
export interface WebStyleSheet {
  (styles: Tokens[]): [string, Tokens | null];
  create(styles: Record<string, Tokens>): Record<string, Tokens>;
  getSheet(): { textContent: string };
}

export interface NativeWebStyles {
  toCss: ToCss;
  /** Adds a style's rules to the page, and gives its class for each property. */
  classesOf(style: Tokens): Tokens;
  /** Has an element with `style` get these classes or inline values, whatever `style` itself holds. */
  drawAs(style: object, drawn: Tokens): void;
  /** Splits a style into the CSS of those of `keys` that a custom property can hold, and the rest. */
  split(style: Tokens, keys: string[]): [values: Record<string, string>, rest: Tokens];
}

/** Compiled to rules of their own, or read by react-native-web's compiler, which must see the literal. */
const LITERAL_ONLY =
  /^(pointerEvents|animationKeyframes|scrollbarWidth|placeholderTextColor|backgroundClip|textShadowRadius)$|hadowOffset$/;
/** Their `start` and `end` become a class for each writing direction. */
const SIDED = /^(textAlign|float|clear)$/;
/** The properties that together make one of CSS. */
const SHADOWS = { boxShadow: /^(boxS|s)hadow/, textShadow: /^textShadow/ };

/**
 * react-native-web knows a created style by its identity, in a private `WeakMap`. Nothing public lets
 * an element get one thing while JavaScript reads another from the same plain object, so that map is
 * caught as one style goes into it. Should that ever fail, styles are drawn inline, with real values.
 */
function findCompiledStyles(StyleSheet: WebStyleSheet) {
  const { set } = WeakMap.prototype;
  const probe = {};
  let found = new WeakMap<object, Tokens>();
  WeakMap.prototype.set = function (key, value) {
    const map = set.call(this, key, value);
    return key === probe ? (found = map) : map;
  };
  try {
    StyleSheet.create({ probe });
  } finally {
    WeakMap.prototype.set = set;
  }
  return found;
}

export function createNativeWebStyles(StyleSheet: WebStyleSheet): NativeWebStyles {
  const compiled = findCompiledStyles(StyleSheet);

  function resolve(style: Tokens) {
    const values = Object.values(StyleSheet([style])[1] ?? { ignored: '' });
    const isText = typeof values[0] === 'string' || typeof values[0] === 'number';
    return isText && allSame(values) ? `${values[0]}` : undefined;
  }

  function toCss(property: string, style: Tokens) {
    const { [property]: value, shadowColor, shadowOpacity } = style;
    if (LITERAL_ONLY.test(property) || (SIDED.test(property) && /start|end/.test(`${value}`)))
      return undefined;
    if (property === 'shadowOpacity') return shadowColor ? '' : undefined;
    if (property === 'shadowColor') {
      return resolve({ shadowColor, shadowOpacity })?.replace('0px 0px 0px ', '') || undefined;
    }
    const like = { shadowRadius: 'width', textShadowColor: 'color' }[property];
    return resolve({ [like ?? property]: value });
  }

  return {
    toCss,
    classesOf: (style) => compiled.get(StyleSheet.create({ style: { ...style } }).style!) ?? {},
    drawAs: (style, drawn) => void compiled.set(style, drawn),
    split(style, keys) {
      const values: Record<string, string> = {};
      const rest = { ...style };
      for (const key of keys.filter((one) => style[one] != null && /^[\w-]+$/.test(one))) {
        const [property = key, family] =
          Object.entries(SHADOWS).find(([, is]) => is.test(key)) ?? [];
        const parts = Object.entries(style).filter(([one]) => family?.test(one) ?? one === key);
        const css = family ? resolve(Object.fromEntries(parts)) : toCss(key, style);
        // In a custom property, these keywords would apply to that property itself.
        if (!css || /^(inherit|initial|unset|revert)/.test(css)) continue;
        values[property] = css;
        for (const [part] of parts) delete rest[part];
      }
      return [values, rest];
    },
  };
}
