import { memoByObject } from '../../core/base/memo';
import { mapValues, type Tokens } from '../../core/base/values';
import { nameFor, readValue, valueClass } from '../../css/valueClasses';
import type { Factory, Sheet } from '../cache/sheet';
import { hasRelative, type CombinedSheet } from './combineLooks';
import type { NativeWebStyles } from './nativeWebStyles';
import { cssOfStyle } from './unreadStyle';
import type { PresentContext, WebRenderer } from './webSheets';

/** Where react-native-web's `View` differs from CSS. */
const VIEW_DEFAULTS: Tokens = {
  display: 'flex',
  flexDirection: 'column',
  flexShrink: '0',
  position: 'relative',
  minWidth: '0',
  minHeight: '0',
};

/** How many values one property of a style may give react-native-web to keep, and all together. */
const VALUES_PER_PROPERTY = 24;
const MAX_DECLARATIONS = 20_000;

interface Classes {
  /** By the style's name. Without them, a sheet is drawn inline. */
  drawn?: Record<string, Tokens | undefined>;
}
const INLINE: Classes = {};

/** `countRules` keeps a rule in the page for as long as a mounted component needs it. */
export function createNativeWebRenderer(
  { toCss, classesOf, drawAs, split }: NativeWebStyles,
  countRules: (rules: readonly string[], change: 1 | -1) => void,
): WebRenderer {
  const kept = new Set<string>();
  const compiles = new Map<string, number>();

  /** The keys of a style that have a new value and have had too many, as a progress bar's soon has. */
  function keysOverBudget(css: Tokens, name: string, factory: Factory) {
    const over: string[] = [];
    for (const key of Object.keys(css)) {
      const declaration = JSON.stringify([key, css[key]]);
      if (kept.has(declaration)) continue;
      // A factory written inline is a new function on each render, but always the same text.
      const place = `${name}.${key} ${factory}`;
      const count = compiles.get(place) ?? 0;
      if (count < VALUES_PER_PROPERTY && kept.size <= MAX_DECLARATIONS) {
        compiles.set(place, count + 1);
        kept.add(declaration);
      } else over.push(key);
    }
    return over;
  }

  /** A sheet as classes. The values of `keysOf` each style go into value classes. */
  function asClasses({ styles }: CombinedSheet, keysOf: (css: Tokens, name: string) => string[]) {
    const rules: string[] = [];
    const declared: Tokens[] = [];
    const drawn = mapValues(styles, ({ css, themed }, name) => {
      if (!themed) return undefined;
      const [values, rest] = split(css, keysOf(css, name));
      const style = { ...rest, ...mapValues(values, (_, key) => readValue(key)) };
      const classes = { ...classesOf(style) };
      for (const key in values) {
        const { name: className, rule } = valueClass(key, values[key]!);
        // Under a key of its own, so that of two styles in a list, only the later one's is used.
        classes[`--${key}`] = className;
        rules.push(rule);
      }
      declared.push(style);
      return classes;
    });
    return { drawn, rules, declared };
  }

  /** On a server every value goes into a value class, so that no other request's page gets it. */
  const forServer = memoByObject((combined: CombinedSheet) => {
    const { drawn, rules, declared } = asClasses(combined, Object.keys);
    const declarations = declared.flatMap(Object.entries).map((one) => JSON.stringify(one));
    return { drawn, rules, declarations, id: nameFor(`${rules}${declarations}`) };
  });

  /** For what a server renders after it has printed its rules, or with no provider to print them. */
  function asInline(css: Tokens) {
    const [values, rest] = split(css, Object.keys(css));
    const inline: Tokens = {};
    for (const [key, value] of Object.entries({ ...rest, ...values })) {
      if (typeof value === 'object') continue;
      // It may know the property by another name: `marginStart` is `marginInlineStart`.
      const names = Object.keys(classesOf({ [key]: key in values ? readValue(key) : value }));
      for (const name of names) if (name[0] !== '$') inline[name] = value;
    }
    return inline;
  }

  /** An element gets the classes, or else inline CSS. Every read comes from JavaScript, and gets the real value. */
  const sheetOf = (
    { styles }: CombinedSheet,
    classes: Classes | undefined,
    read: PresentContext['read'],
  ) =>
    mapValues(styles, ({ css, themed }, name) => {
      if (!themed) return css;
      const style = { ...css };
      for (const key of themed) Object.defineProperty(style, key, { get: () => read(name, key) });
      drawAs(style, classes?.drawn?.[name] ?? asInline(css));
      cssOfStyle.set(style, css);
      return style;
    });

  /** A server's styles never change, and new ones for each request would swell react-native-web's tables. */
  const sharedByRequests = memoByObject((combined: CombinedSheet) =>
    memoByObject((real: Sheet) =>
      memoByObject((classes: Classes) =>
        sheetOf(combined, classes, (name, key) => real[name]?.[key]),
      ),
    ),
  );

  return {
    toCss,
    absent: (property, style) =>
      hasRelative(property, style) || /hadow/.test(property)
        ? undefined
        : ((VIEW_DEFAULTS[property] as string) ?? 'unset'),

    present(combined, { factory, isInitial, scope: { page, store }, real, read }) {
      const keysOf = (css: Tokens, name: string) =>
        store.device.lacksCssVariables ? [] : keysOverBudget(css, name, factory);
      const classes = !isInitial
        ? asClasses(combined, keysOf)
        : page?.carries?.(forServer(combined))
          ? forServer(combined)
          : undefined;
      const sheet = store.device.isServer
        ? sharedByRequests(combined)(real)(classes ?? INLINE)
        : sheetOf(combined, classes, read);
      if (!classes) return { sheet, isOnlyForHydration: true };
      return { sheet, count: (change) => countRules(classes.rules, change) };
    },
  };
}
