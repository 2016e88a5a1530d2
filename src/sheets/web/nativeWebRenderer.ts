import { mapValues, type Tokens } from '../../core/base/values';
import { allSame } from '../../css/toggles';
import { createClassPool, type Lease, type SlotRules } from './classPool';
import { hasRelative } from './combineLooks';
import { cssOfStyle } from './unreadStyle';
import type { WebRenderer } from './webSheets';

/** react-native-web's `StyleSheet`. Called, it resolves styles to a class name and inline CSS. */
export interface WebStyleSheet {
  (styles: Tokens[], options?: { writingDirection: string }): [string, Tokens | null];
  create(styles: Record<string, Tokens>): Record<string, Tokens>;
}

/** Compiled to rules of their own, or read by react-native-web's compiler, which must see the literal. */
const LITERAL_ONLY =
  /^(pointerEvents|animationKeyframes|scrollbarWidth|placeholderTextColor|backgroundClip|textShadowRadius)$|hadowOffset$/;
/** Their `start` and `end` become a class for each writing direction. */
const SIDED = /^(textAlign|float|clear)$/;
/** Where react-native-web's `View` differs from CSS. */
const VIEW_DEFAULTS: Tokens = {
  display: 'flex',
  flexDirection: 'column',
  flexShrink: '0',
  position: 'relative',
  minWidth: '0',
  minHeight: '0',
};

/** How often one style may add rules to the page, and all together, before they borrow classes. */
const COMPILES_PER_STYLE = 24;
const MAX_DECLARATIONS = 20_000;

export function createNativeWebRenderer(
  StyleSheet: WebStyleSheet,
  slotRules: SlotRules,
): WebRenderer {
  const declarations = new Set<string>();
  const compiles = new Map<string, number>();
  const borrow = createClassPool(slotRules);
  // Apart from any other copy of this package on the page.
  const prefix = `--lv${Math.random().toString(36).slice(2, 6)}`;

  // Asking react-native-web, rather than copying its rules, keeps a choice equal to the literal.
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

  function classesOf(css: Tokens) {
    const { style } = StyleSheet.create({ style: { ...css } });
    return ['ltr', 'rtl'].flatMap((writingDirection) =>
      StyleSheet([style!], { writingDirection })[0].split(' '),
    );
  }

  /** `css`, with the values of `keys` moved into a slot. */
  function borrowed(css: Tokens, keys: string[], lease: Lease) {
    const slot = borrow(lease);
    if (!slot) return css;
    let text = '';
    const moved = (name: string, value: string) => {
      text += `${prefix}-${slot.id}-${name}:${value};`;
      return `var(${prefix}-${slot.id}-${name})`;
    };
    // A zero stays, since react-native-web leaves out a text shadow that has only zeros.
    const length = (value: unknown, name: string) =>
      value && moved(name, resolve({ width: value })!);
    // The opacity travels inside the colour, so that must move with it.
    const whole =
      keys.includes('shadowOpacity') && css.shadowOpacity != null
        ? { ...css, shadowColor: css.shadowColor ?? 'black' }
        : css;
    const fixed: Tokens = {};
    const style = mapValues(whole, (value, key) => {
      if (value != null && (keys.includes(key) || (key === 'shadowColor' && whole !== css))) {
        if (key === 'textShadowRadius') return length(value, key);
        if (key.endsWith('hadowOffset'))
          return mapValues(value as Tokens, (one, side) => length(one, key + side));
        const resolved = toCss(key, whole);
        // In a custom property, these keywords would apply to that property itself.
        if (resolved && /^[\w-]+$/.test(key) && !/^(inherit|initial|unset|revert)/.test(resolved))
          return moved(key, resolved);
      }
      return (fixed[key] = value);
    });
    const shared = classesOf(fixed);
    const own = classesOf(style).filter((name) => name && !shared.includes(name));
    slot.fill(own.map((name) => `.${name}`).join() || ':not(*)', text);
    return style;
  }

  /** What to compile for a style, so that the page's CSS stays bounded. */
  function withinBudget(css: Tokens, site: string, lease?: Lease) {
    const declaration = (key: string) => JSON.stringify([key, css[key]]);
    const added = Object.keys(css).filter((key) => !declarations.has(declaration(key)));
    if (!added.length) return css;
    const count = compiles.get(site) ?? 0;
    if (count >= COMPILES_PER_STYLE || declarations.size > MAX_DECLARATIONS) {
      return lease ? borrowed(css, added, lease) : css;
    }
    compiles.set(site, count + 1);
    for (const key of added) declarations.add(declaration(key));
    return css;
  }

  return {
    toCss,
    absent: (property, style) =>
      hasRelative(property, style) || /hadow/.test(property)
        ? undefined
        : ((VIEW_DEFAULTS[property] as string) ?? 'unset'),

    present({ css, themed }, { factory, name, lease, read }) {
      // A factory written inline is a new function on each render, but always the same text.
      const compiled = withinBudget(css, name + factory, lease);
      // react-native-web reads a style once, in create(), and knows it by identity from then on.
      // Every later read comes from JavaScript, and gets the real value.
      let isCompiling = true;
      const style = { ...compiled };
      for (const key of Object.keys(compiled)) {
        if (!themed.includes(key) && compiled[key] === css[key]) continue;
        const get = () =>
          isCompiling ? compiled[key] : themed.includes(key) ? read(key) : css[key];
        Object.defineProperty(style, key, { get });
      }
      StyleSheet.create({ style });
      isCompiling = false;
      cssOfStyle.set(style, css);
      return style;
    },
  };
}
