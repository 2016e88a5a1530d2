import { isInert } from '../inert';
import type { Token } from '../model';
import { excerpt } from '../report';
import { wrapBareChannels } from './bareChannels';
import { toBorder, toBorderStyle, toBoxShadow } from './boxes';
import { toColor } from './color';
import { tidy, unusable, Unusable, type Conversion, type Converter } from './conversion';
import * as plugin from './figmaPlugin';
import { inferType, isBareHex, isSuspectText } from './inferType';
import { toCurve, toTransition } from './motion';
import { toFraction, toMeasure } from './numbers';
import * as text from './typography';
import { watchFields } from './watchFields';

export interface Converted {
  readonly value: unknown;
  readonly isColor: boolean;
}

const LONGEST_NOTATION = 4000;

/** Other tools' names for the types below. */
const SYNONYMS = new Map(
  Object.entries({
    dimension: 'spacing sizing size borderRadius borderWidth fontSize fontSizes duration time math',
    fontFamily: 'fontFamilies',
    fontWeight: 'fontWeights',
    lineHeight: 'lineHeights',
    gradient: 'custom-gradient',
    opacity: 'custom-opacity',
    shadow: 'boxShadow custom-shadow',
    text: 'content asset',
    textCase: 'textTransform',
  }).flatMap(([type, others]) => others.split(' ').map((other) => [other, type])),
);

const refuse = (reason: string) => () => {
  throw new Unusable(reason);
};

function toBoolean(value: unknown): boolean {
  const word = typeof value === 'object' ? '' : String(value).toLowerCase();
  return /^(true|false|1|0)$/.test(word)
    ? /true|1/.test(word)
    : unusable(value, 'is neither true nor false');
}

function toList(value: unknown): unknown {
  const isStrings = Array.isArray(value) && value.every((item) => typeof item === 'string');
  return isStrings && value.length
    ? value
    : unusable(value, 'is not a value that a style can take');
}

/** A quoted string or a keyword. Anything else is CSS that only a browser can work out. */
function fromCssText(value: unknown): string {
  const [, double, single, word] =
    /^(?:"([^"]*)"|'([^']*)'|([a-z][\w-]*))$/i.exec(String(value)) ?? [];
  const isCascade = /^(initial|inherit|unset|revert|currentcolor)$/i.test(word ?? '');
  return (
    (isCascade ? undefined : (double ?? single ?? word)) ??
    unusable(value, 'is not a value that React Native has')
  );
}

const CONVERTERS = new Map<string, Converter>(
  Object.entries({
    color: toColor,
    dimension: toMeasure,
    opacity: (value, conversion) => {
      const opacity = toFraction(value, conversion);
      return opacity > 1 ? tidy(opacity / 100) : opacity;
    },
    percentage: (value, conversion) => tidy(toFraction(value, conversion) / 100),
    boolean: toBoolean,
    text: (value) => (typeof value === 'object' ? unusable(value, 'is not text') : String(value)),
    cssText: fromCssText,
    list: toList,
    fontFamily: text.toFontFamily,
    fontWeight: text.toFontWeight,
    fontStyle: text.toFontStyle,
    lineHeight: text.toLineHeight,
    letterSpacing: text.toLetterSpacing,
    textCase: text.toTextTransform,
    textDecoration: text.toTextDecoration,
    typography: text.toTextStyle,
    shadow: toBoxShadow,
    border: toBorder,
    strokeStyle: toBorderStyle,
    cubicBezier: toCurve,
    transition: toTransition,
    'custom-transition': plugin.fromPluginTransition,
    'custom-stroke': plugin.fromPluginStroke,
    'custom-radius': plugin.fromPluginRadius,
    'custom-spacing': plugin.fromPluginSpacing,
    gradient: refuse('is a gradient, which is no colour to React Native'),
    paragraphSpacing: refuse('React Native has no paragraph spacing'),
    paragraphIndent: refuse('React Native has no paragraph indent'),
    object: (value) => unusable(value, 'is not a value that a style can take'),
  } satisfies Record<string, Converter>),
);

/**
 * A resolved value as React Native needs it. Throws `Unusable` if there is no such thing.
 * `fontSize` is the size that a line height or letter spacing belongs to, if that is known.
 */
export function convert(
  resolved: unknown,
  declared: string | undefined,
  token: Token,
  conversion: Conversion,
  fontSize?: number,
): Converted {
  // No colour or length is this long, so it is spared the pattern matching. It may be an image.
  if (typeof resolved === 'string' && resolved.length > LONGEST_NOTATION) {
    const isText = !token.css && /^(string|text|content|asset|other)$/.test(declared ?? 'other');
    return isText ? { value: resolved, isColor: false } : unusable(resolved, 'is too long');
  }
  const value = token.css ? wrapBareChannels(resolved, token) : resolved;
  if (value === null || value === undefined) throw new Unusable('has no value');
  if (isBareHex(value, declared, token)) {
    const color = toColor(`#${value}`);
    conversion.warn(`${excerpt(value)} has no #, and is read as the colour ${color}`);
    return { value: color, isColor: true };
  }
  // A general type such as `number`, `string` or `other` has no converter: the value decides.
  const named = SYNONYMS.get(declared!) ?? declared;
  const type = CONVERTERS.has(named!) ? named! : inferType(value, declared, token, conversion);
  if (type === 'text' && isSuspectText(value, declared, token)) {
    conversion.warn(`${excerpt(value)} is no colour, number or known alias, so it stays text`);
  }
  const watched = typeof value === 'object' ? watchFields(value) : undefined;
  const result = CONVERTERS.get(type)!(watched?.value ?? value, conversion, fontSize);
  for (const { keys, value: field } of watched?.unread() ?? []) {
    if (!isInert(keys.at(-1)!, field))
      conversion.skip(keys.join('.'), `${excerpt(field)} is not read`);
  }
  return { value: result, isColor: type === 'color' };
}
