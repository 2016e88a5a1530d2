import { isObject, unique } from '../../collections';
import { printKey, printString } from './literals';

/** Strings that React Native's styles take only as literal types. */
const KEYWORD =
  /^(normal|bold|italic|none|uppercase|lowercase|capitalize|underline|line-through|underline line-through|solid|dashed|dotted|auto|left|right|center|justify)$/;

export const FONT_WEIGHT = 'FontWeight';
export const FONT_WEIGHT_DECLARATION =
  "type FontWeight = '100' | '200' | '300' | '400' | '500' | '600' | '700' | '800' | '900';";

function typeOfOne(value: unknown): string {
  if (Array.isArray(value)) {
    const isCurve = value.length === 4 && value.every((item) => typeof item === 'number');
    return isCurve
      ? '[number, number, number, number]'
      : `(${typeOf(value) || 'never'})[]`.replace(/^\((\w+)\)/, '$1');
  }
  if (typeof value !== 'string') return typeof value;
  if (/^[1-9]00$/.test(value)) return FONT_WEIGHT;
  if (/^-?\d+(\.\d+)?%$/.test(value)) return '`${number}%`';
  return KEYWORD.test(value) ? printString(value) : 'string';
}

/** The type that holds what each look has for one token, and that styles accept. */
export function typeOf(values: readonly unknown[]): string {
  const objects = values.filter(isObject);
  const types = unique(values.filter((value) => !isObject(value)).map(typeOfOne));
  const isText = (type: string) => type === FONT_WEIGHT || /^['`]/.test(type);
  const scalars = types.includes('string') ? types.filter((type) => !isText(type)) : types;
  if (!objects.length) return scalars.join(' | ');
  const members = unique(objects.flatMap(Object.keys)).map((key) => {
    const present = objects.filter((object) => key in object).map((object) => object[key]);
    return `${printKey(key)}${present.length < objects.length ? '?' : ''}: ${typeOf(present)}`;
  });
  return [`{ ${members.join('; ')} }`, ...scalars].join(' | ');
}

/** What must follow the first look's value, where TypeScript would infer too much or too little. */
export function assertionFor(values: readonly unknown[]): string {
  // The common case, which a large theme meets a hundred thousand times.
  const plain = typeOfOne(values[0]);
  if ((plain === 'string' || plain === 'number') && values.every((value) => typeof value === plain))
    return '';
  const type = typeOf(values);
  if (/^(string|number|boolean)(\[\])?$/.test(type)) return '';
  return type === printString(String(values[0])) ? ' as const' : ` as ${type}`;
}
