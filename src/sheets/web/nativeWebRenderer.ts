import type { Tokens } from '../../core/base/values';
import { allSame } from '../../css/toggles';
import { cssOfStyle } from './unreadStyle';
import type { WebRenderer } from './webSheets';

/** react-native-web's `StyleSheet`. Called, it resolves styles to a class name and inline CSS. */
export interface WebStyleSheet {
  (styles: Tokens[]): [string, Tokens | null];
  create(styles: Record<string, Tokens>): unknown;
}

/** Compiled to rules of their own, so they work only as classes and only as literals. */
const CLASS_ONLY = /^(pointerEvents|animationKeyframes|scrollbarWidth|placeholderTextColor)$/;
/** Read by react-native-web's compiler, which must see the literal. */
const LITERAL_ONLY = /^(textAlign|float|clear|backgroundClip|textShadowRadius)$|hadowOffset$/;

/** How often one style may add rules to the page, which never takes any back. */
const COMPILES_PER_SLOT = 100;
const MAX_DECLARATIONS = 20_000;

export function createNativeWebRenderer(StyleSheet: WebStyleSheet): WebRenderer {
  const declarations = new Set<string>();
  const compiles = new Map<string, number>();

  function mayCompile(css: Tokens, slot: string) {
    const added = Object.entries(css)
      .map((declaration) => JSON.stringify(declaration))
      .filter((declaration) => !declarations.has(declaration));
    if (!added.length) return true;
    const count = compiles.get(slot) ?? 0;
    if (count >= COMPILES_PER_SLOT || declarations.size > MAX_DECLARATIONS) return false;
    compiles.set(slot, count + 1);
    for (const declaration of added) declarations.add(declaration);
    return true;
  }

  // Asking react-native-web, rather than copying its rules, keeps a choice equal to the literal.
  function resolve(style: Tokens) {
    const values = Object.values(StyleSheet([style])[1] ?? { ignored: '' });
    const isText = typeof values[0] === 'string' || typeof values[0] === 'number';
    return isText && allSame(values) ? `${values[0]}` : undefined;
  }

  return {
    toCss(property, style) {
      const { [property]: value, shadowColor, shadowOpacity } = style;
      if (CLASS_ONLY.test(property) || LITERAL_ONLY.test(property)) return undefined;
      if (property === 'shadowOpacity') return shadowColor ? '' : undefined;
      if (property === 'shadowColor') {
        return resolve({ shadowColor, shadowOpacity })?.replace('0px 0px 0px ', '') || undefined;
      }
      const like = { shadowRadius: 'width', textShadowColor: 'color' }[property];
      return resolve({ [like ?? property]: value });
    },

    present({ css, themed }, { slot, isOpenEnded, read }) {
      const isInline = isOpenEnded || !mayCompile(css, slot);
      const keys = Object.keys(css);
      const compiledKeys = isInline ? keys.filter((key) => CLASS_ONLY.test(key)) : keys;
      if (isInline && !themed.length && !compiledKeys.length) return css;

      // react-native-web reads a style once, in create(), and knows it by identity from then on.
      // Every later read comes from JavaScript, and gets the real value.
      let isCompiling = true;
      const style: Tokens = {};
      for (const key of keys) {
        const get = () => {
          if (isCompiling) return compiledKeys.includes(key) ? css[key] : undefined;
          return themed.includes(key) ? read(key) : css[key];
        };
        if (isInline || themed.includes(key)) {
          Object.defineProperty(style, key, { enumerable: true, get });
        } else {
          style[key] = css[key];
        }
      }
      StyleSheet.create({ style });
      isCompiling = false;
      cssOfStyle.set(style, css);
      if (!isInline) return style;

      // A list of two styles: react-native-web writes the first inline and finds the second all
      // but empty, while flattening lays the real values over the choices. To a spread or a
      // property access it looks like the plain style.
      const inline = { ...css };
      for (const key of compiledKeys) delete inline[key];
      return Object.defineProperties([] as object as Tokens, {
        0: { value: inline },
        1: { value: style },
        ...Object.getOwnPropertyDescriptors(style),
      });
    },
  };
}
