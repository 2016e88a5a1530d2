import { isObject, toArray } from '../../collections';
import type { Token } from '../model';
import { isColorObject, readColor } from './color';
import type { Units } from './maths';
import { isDimensionObject, readQuantity } from './numbers';
import { readWeight } from './typography';

const COLOR_NOTATION = /^(#[\da-f]{3,8}$|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|--alpha)\()/i;
const FONT_FAMILY = /font.?famil|typeface|(^|\.)famil(y|ies)\b/i;
const GENERIC_FAMILY = /(^|, ?)(sans-serif|serif|monospace|system-ui)(,|$)/;

const saysColor = ({ path }: Token) =>
  /^colou?rs?$/i.test(path[0]!) || /colou?r$/i.test(path.at(-1)!);

/** Style Dictionary reads a colour's hex digits without their hash. */
export function isBareHex(value: unknown, declared: string | undefined, token: Token): boolean {
  if (typeof value !== 'string' || token.css) return false;
  const isHex = /^(?:[\da-f]{6}|[\da-f]{8}|(?!\d+$)[\da-f]{3})$/i.test(value);
  return isHex && (declared ? declared === 'color' : saysColor(token));
}

/** Text that was more likely meant as a colour, a sum or an alias. */
export function isSuspectText(value: unknown, declared: string | undefined, token: Token): boolean {
  if (/^(string|text|content|asset)$/.test(declared ?? '')) return false;
  const notation = /^#|^0x|^[\da-f]{6}([\da-f]{2})?$|(^|[ (])\$[a-z_]|^-?[\d.]+[a-z%]* [-+*/] /i;
  return saysColor(token) || notation.test(String(value));
}

function ofObject(value: unknown): string {
  const [first] = toArray(value);
  if (typeof first === 'number') return 'cubicBezier';
  if (!isObject(first)) return 'list';
  if (isColorObject(first)) return 'color';
  if (isDimensionObject(first)) return 'dimension';
  if ('fontSize' in first || 'fontFamily' in first) return 'typography';
  if ('easingFunction' in first) return 'custom-transition';
  if ('blur' in first || 'offsetY' in first) return 'shadow';
  if ('width' in first && 'color' in first) return 'border';
  if ('position' in first) return 'gradient';
  return 'duration' in first ? 'transition' : 'object';
}

function ofText(text: string, { id, css }: Token, isDeclaredString: boolean, units: Units): string {
  if (/gradient\(/.test(text)) return 'gradient';
  if (COLOR_NOTATION.test(text) && (!isDeclaredString || readColor(text))) return 'color';
  if (GENERIC_FAMILY.test(text) && !/^\S*\d/.test(text)) return 'fontFamily';
  if (isDeclaredString) return /^-?[\d.]+(px|rem)$/.test(text) ? 'dimension' : 'text';
  // A date or a version is no sum, so maths must be spaced or wrapped.
  if (readQuantity(text, units) && !/^\d+([-/]\d+)+$/.test(text)) return 'dimension';
  if (text.startsWith('cubic-bezier(')) return 'cubicBezier';
  if (/shadow|elevation/i.test(id) && /^none$|\d \S*\d/.test(text)) return 'shadow';
  if (/^[\d.]+(px|rem) (solid|dashed|dotted)\b/.test(text)) return 'border';
  if ((css || /colou?r/i.test(id)) && /^[a-z]+$/i.test(text) && readColor(text)) return 'color';
  if (!css) return 'text';
  if (
    /^--font(-|$)/.test(id) &&
    /^["'a-z-]/i.test(text) &&
    !/feature|variation|style|\(/.test(id + text)
  )
    return 'fontFamily';
  if (/^-?[\d.]+[a-z%]*( -?[\d.]+[a-z%]*)+$|^(calc|min|max|clamp)\(/.test(text)) return 'dimension';
  return 'cssText';
}

function ofMeasure(id: string, unit = ''): string {
  if (/line.?height|^--leading/i.test(id)) return 'lineHeight';
  if (/letter.?spacing|^--tracking/i.test(id)) return 'letterSpacing';
  return /opacity/i.test(id) && (!unit || unit === '%') ? 'opacity' : 'dimension';
}

/** The type of a token that declares none, or only a general one, from its value and its name. */
export function inferType(
  value: unknown,
  declared: string | undefined,
  token: Token,
  units: Units,
): string {
  const { id } = token;
  if (typeof value === 'boolean') return 'boolean';
  if (FONT_FAMILY.test(id) && typeof toArray(value)[0] === 'string') return 'fontFamily';
  if (isDimensionObject(value)) return ofMeasure(id, readQuantity(value, units)?.unit);
  if (typeof value === 'object') return ofObject(value);
  if (/weight/i.test(id) && !/stroke|border/i.test(id) && (readWeight(value) ?? 0) >= 100)
    return 'fontWeight';
  if (declared === 'number') return 'dimension';
  const type =
    typeof value === 'string'
      ? ofText(value.trim(), token, declared === 'string', units)
      : 'dimension';
  return type === 'dimension' ? ofMeasure(id, readQuantity(value, units)?.unit) : type;
}
