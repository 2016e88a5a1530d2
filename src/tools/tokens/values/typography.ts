import { isObject, toArray } from '../../collections';
import { fold } from '../names';
import { convertParts } from './composite';
import { tidy, unusable, type Conversion } from './conversion';
import type { Units } from './maths';
import { toPixels, toQuantity } from './numbers';

const WEIGHT_NAMES = [
  'thin hairline',
  'extralight ultralight extraleicht',
  'light leicht',
  'regular normal book roman buch',
  'medium kräftig kraeftig',
  'semibold demibold demi halbfett',
  'bold dreiviertelfett',
  'extrabold ultrabold fett',
  'black heavy super extrafett extrablack ultrablack',
].map((names) => names.split(' '));

const SLANT = /italic|oblique|kursiv/i;
const SYSTEM_FONT = /^(system-ui|ui-sans-serif|-apple-system|BlinkMacSystemFont)$/i;
const FONT_SHORTHAND = /^((?:[a-z]+ |[1-9]00 ){0,3})([\d.]+[a-z]+)(?: ?\/ ?(\S+))? (.+)$/i;

/** A ratio below this is a multiple of the font size; no line is 4 pixels high. */
const LARGEST_RATIO = 4;

export function toFontFamily(value: unknown): string {
  const [list] = toArray(value);
  const first = typeof list === 'string' && /^\s*(?:"([^"]+)"|'([^']+)'|([^,]+))/.exec(list);
  const name = first && (first[1] ?? first[2] ?? first[3]!).trim();
  if (!name || name.startsWith('$')) return unusable(value, 'is not the name of a font');
  return SYSTEM_FONT.test(name) ? 'System' : name.replace(/^ui-(monospace|serif)$/, '$1');
}

/** The weight, from 1 to 1000, that a number or a name such as "Semi Bold Italic" stands for. */
export function readWeight(value: unknown): number | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const name =
    String(value).replace(SLANT, '').trim() || (SLANT.test(String(value)) ? 'regular' : '');
  const weight =
    Number(name) || (WEIGHT_NAMES.findIndex((names) => names.includes(fold(name))) + 1) * 100;
  return weight >= 1 && weight <= 1000 ? weight : undefined;
}

function toWeightStyle(value: unknown, { warn }: Conversion) {
  const weight = readWeight(value) ?? unusable(value, 'is not a font weight');
  const nearest = Math.max(100, Math.min(900, Math.round(weight / 100) * 100));
  if (nearest !== weight)
    warn(`the weight ${weight} became ${nearest}: React Native has 100 to 900, in hundreds`);
  return { fontWeight: String(nearest), ...(SLANT.test(String(value)) && { fontStyle: 'italic' }) };
}

export function toFontWeight(value: unknown, conversion: Conversion): string {
  const { fontWeight, fontStyle } = toWeightStyle(value, conversion);
  if (fontStyle) conversion.skip('italic', 'a weight cannot slant; text styles that use it do');
  return fontWeight;
}

function timesFontSize(ratio: number, value: unknown, fontSize?: number): number {
  if (ratio && fontSize === undefined) {
    unusable(value, 'is relative to a font size; text styles that use it get it in pixels');
  }
  return tidy(ratio * (fontSize ?? 0));
}

export function toLineHeight(value: unknown, units: Units, fontSize?: number): number {
  if (isAutomatic(value)) unusable(value, "is the font's own line height; leave lineHeight unset");
  const { value: amount, unit } = toQuantity(value, units);
  if (unit === '%') return timesFontSize(amount / 100, value, fontSize);
  const isRatio = unit === 'em' || (!unit && amount <= LARGEST_RATIO);
  return isRatio ? timesFontSize(amount, value, fontSize) : toPixels(value, units);
}

export function toLetterSpacing(value: unknown, units: Units, fontSize?: number): number {
  if (isAutomatic(value)) return 0;
  const { value: amount, unit } = toQuantity(value, units);
  if (unit === '%') return timesFontSize(amount / 100, value, fontSize);
  return unit === 'em' ? timesFontSize(amount, value, fontSize) : toPixels(value, units);
}

const isAutomatic = (value: unknown) => typeof value === 'string' && /^(auto|normal)$/i.test(value);

function keyword(value: unknown, valid: string[], synonyms: Record<string, string>): string {
  const name = typeof value === 'string' ? fold(value) : '';
  const found = valid.find((word) => fold(word) === name || word === synonyms[name]);
  return found ?? unusable(value, `is not one of ${valid.join(', ')}`);
}

export const toTextTransform = (value: unknown): string =>
  keyword(value, ['none', 'uppercase', 'lowercase', 'capitalize'], {
    original: 'none',
    upper: 'uppercase',
    lower: 'lowercase',
    title: 'capitalize',
  });

export const toTextDecoration = (value: unknown): string =>
  keyword(value, ['none', 'underline', 'line-through', 'underline line-through'], {
    strikethrough: 'line-through',
  });

export const toFontStyle = (value: unknown): string =>
  keyword(value, ['normal', 'italic'], { oblique: 'italic', regular: 'normal' });

function fromShorthand(value: unknown): Record<string, unknown> {
  const found = typeof value === 'string' && FONT_SHORTHAND.exec(value);
  if (!found) return unusable(value, 'is not a text style');
  const [, weight, fontSize, lineHeight, fontFamily] = found;
  return {
    fontWeight: weight!.replace(/^normal (?=.)/, '').trim(),
    fontSize,
    lineHeight,
    fontFamily,
  };
}

export function toTextStyle(value: unknown, conversion: Conversion): object {
  let fontSize: number | undefined;
  return convertParts(
    isObject(value) ? value : fromShorthand(value),
    {
      fontFamily: (part) => ({ fontFamily: toFontFamily(part) }),
      fontSize: (part) => ({ fontSize: (fontSize = toPixels(part, conversion)) }),
      fontWeight: (part) => toWeightStyle(part, conversion),
      fontStyle: (part) => ({ fontStyle: toFontStyle(part) }),
      lineHeight: (part) =>
        isAutomatic(part) ? {} : { lineHeight: toLineHeight(part, conversion, fontSize) },
      letterSpacing: (part) => ({ letterSpacing: toLetterSpacing(part, conversion, fontSize) }),
      textCase: (part) => ({ textTransform: toTextTransform(part) }),
      textTransform: (part) => ({ textTransform: toTextTransform(part) }),
      textDecoration: (part) => ({ textDecorationLine: toTextDecoration(part) }),
    },
    conversion,
  );
}
