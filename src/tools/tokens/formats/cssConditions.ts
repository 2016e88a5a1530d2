import type { Container, Node } from 'postcss';
import { opposite, type Scheme } from '../../../core/themes/look';
import { unique } from '../../collections';
import { labelOf, timeOfDayIn } from '../looks/labels';
import { closingBracket, splitOutsideBrackets } from '../values/brackets';
import { splitAtCalls } from './cssValues';

/** When a declaration applies. */
export interface Condition {
  readonly scheme?: Scheme;
  /** `day` or `night`, if that word gave the scheme. */
  readonly timeOfDay?: string;
  /** The schemes that a `:not()` rules out. They count only where nothing else gives a scheme. */
  readonly notSchemes?: readonly Scheme[];
  readonly contrast?: string;
  /** A named theme, as in `.theme-ocean` or `[data-theme=ocean]`. */
  readonly palette?: string;
  /** Other data attributes, each of which is an axis: `[data-density=compact]`. */
  readonly attributes?: Readonly<Record<string, string>>;
}

const THEME_ATTRIBUTE = /(^|-)(theme|mode|scheme|appearance|class)$/;
/** daisyUI's way to choose a theme with a checkbox. */
const THEME_CONTROLLER = /:has\(input\.theme-controller\[value=([^\]]*)\]:checked\)/;
/** Variants for a width, a state or a platform, in Tailwind and Uniwind. Any other names a theme. */
const NOT_A_THEME =
  /^((max-|min-)?(\d?xl|sm|md|lg|\[.*)|hover|active|disabled|(focus|motion|group|peer|supports|pointer)(-.*)?|print|portrait|landscape|rtl|ltr|forced-colors|ios|android|web|native|(android-|apple-)?tv)$/;
const MAX_BRACKETS = 7;
const SIMPLE_SELECTOR = /\[[^\]]*\]|[.#:]*[^\s.#:[>]+/g;

/** Material's medium contrast, and its like, are palettes. */
export const isContrastLevel = (palette = ''): boolean =>
  /^(medium|low|less|reduced)Contrast$/.test(palette);

export function fromName(name: string): Condition {
  const { scheme, contrast, palette } = labelOf(name);
  const timeOfDay = timeOfDayIn(name);
  return {
    ...(timeOfDay && { timeOfDay }),
    ...(scheme && { scheme }),
    ...(contrast === 'high' && { contrast }),
    ...(palette && { palette }),
  };
}

const both = (a: Condition, b: Condition): Condition => ({
  ...a,
  ...b,
  attributes: { ...a.attributes, ...b.attributes },
  notSchemes: unique([...(a.notSchemes ?? []), ...(b.notSchemes ?? [])]),
});

/** The condition with `:not(.dark)` read as light. */
export function withoutNegation({ notSchemes = [], ...condition }: Condition): Condition {
  const isDecided = condition.scheme || notSchemes.length !== 1;
  return isDecided ? condition : { ...condition, scheme: opposite(notSchemes[0]!) };
}

function fromAttribute(text: string): Condition | undefined {
  const [, name, value] =
    /^\[\s*(?:data-)?([\w-]+)\s*(?:[~|^$*]?=\s*["']?([^"'\]]*))?/.exec(text) ?? [];
  if (!name) return undefined;
  if (value === undefined)
    return labelOf(name).scheme || name === 'theme' ? fromName(name) : undefined;
  if (/^(system|auto)$/.test(value)) return {};
  if (THEME_ATTRIBUTE.test(name)) return fromName(value);
  if (name === 'contrast') {
    if (/high|more/.test(value)) return { contrast: 'high' };
    return fromName(value === 'no-preference' ? '' : `${value} contrast`);
  }
  if (/^(true|false)$/.test(value) && labelOf(name).scheme)
    return value === 'true' ? fromName(name) : { notSchemes: [labelOf(name).scheme!] };
  const isState = /^(state|slot|variant|disabled|orientation|side)$/.test(name);
  return text.includes('data-') && !isState ? { attributes: { [name]: value.trim() } } : undefined;
}

/** Nothing for a selector that picks out a component, not the page. */
function fromSelector(selector: string): Condition | undefined {
  const pieces = splitAtCalls(selector, /:not\(/g, fromSelectors);
  const plain = pieces
    .filter((piece) => typeof piece === 'string')
    .join('')
    .replace(THEME_CONTROLLER, '[data-theme=$1]');
  const parts = plain.match(SIMPLE_SELECTOR) ?? [];
  const isOnRoot = /^(:root|html|body)[.[]\S*$/.test(selector);
  const ruledOut = pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece));
  const notSchemes = ruledOut.flatMap(({ scheme, palette, contrast }) =>
    palette || contrast ? [] : (scheme ?? []),
  );
  let condition: Condition = { notSchemes };
  for (const part of parts) {
    if (/^(:root|:host|html|body|&|\*|::?(before|after|backdrop))$/i.test(part)) continue;
    const named = part[0] === '.' ? fromName(part.slice(1)) : undefined;
    const isLook =
      named && (named.palette ? isContrastLevel(named.palette) : (named.scheme ?? named.contrast));
    const isTheme = named && (isLook || isOnRoot || /\b(theme|palette)\b/.test(part));
    const next = isTheme ? named : fromAttribute(part);
    if (!next) return undefined;
    condition = both(condition, next);
  }
  return condition;
}

/** The selectors that one with `:is()`, `:where()` or `:host()` in it stands for. */
function spelledOut(selector: string): string[] {
  const isOutermost = ({ index }: RegExpMatchArray) => !/\([^)]*$/.test(selector.slice(0, index));
  const found = [...selector.matchAll(/:(?:is|where|host)\(/g)].find(isOutermost);
  if (!found) return [selector];
  const start = found.index + found[0].length;
  const end = closingBracket(selector, start - 1);
  const options = splitOutsideBrackets(selector.slice(start, end), ',');
  return options.flatMap((option) =>
    spelledOut(selector.slice(0, found.index) + option + selector.slice(end + 1)),
  );
}

function fromSelectors(list: string): Condition[] {
  return splitOutsideBrackets(list, ',').flatMap((selector) => {
    // No theme's selector is this involved, and each bracket may double what it spells out.
    if (selector.split('(').length > MAX_BRACKETS) return [];
    return spelledOut(selector).flatMap((one) => fromSelector(one) ?? []);
  });
}

/** The selectors of a list that name no theme, although others in it do. */
export function strayIn(list: string): string[] {
  const selectors = splitOutsideBrackets(list, ',');
  const strays = selectors.filter((selector) => !fromSelectors(selector).length);
  return strays.length < selectors.length ? strays : [];
}

function fromMediaQuery(query: string): Condition | undefined {
  let condition: Condition = {};
  for (const term of query.toLowerCase().split(/\band\b/)) {
    const [, feature, value] =
      /^\(prefers-(color-scheme|contrast):([\w-]+)\)$/.exec(term.replace(/\s/g, '')) ?? [];
    if (feature === 'color-scheme')
      condition = { ...condition, scheme: value === 'dark' ? 'dark' : 'light' };
    else if (value === 'more' || value === 'high') condition = { ...condition, contrast: 'high' };
    else if (!/^\s*(only\s+)?(screen|all)\s*$/.test(term)) return undefined;
  }
  return condition;
}

function fromAtRule(name: string, params: string): Condition[] {
  if (name === 'theme' || name === 'layer' || name === 'property') return [{}];
  if (name === 'supports') return /^not\b/.test(params) ? [] : [{}];
  if (name === 'media') return params.split(',').flatMap((query) => fromMediaQuery(query) ?? []);
  if (name !== 'variant' || NOT_A_THEME.test(params)) return [];
  return [params === 'contrast-more' ? { contrast: 'high' } : fromName(params)];
}

/** The conditions under which the inside of `node` applies; none if it is no part of a theme. */
export function conditionsInside(node: Container & Node, outer: readonly Condition[]): Condition[] {
  const {
    selector,
    name = '',
    params = '',
  } = node as { selector?: string; name?: string; params?: string };
  const own =
    selector === undefined
      ? fromAtRule(name.toLowerCase(), params.trim())
      : fromSelectors(selector);
  const all = outer.flatMap((first) => own.map((second) => both(first, second)));
  return [...new Map(all.map((condition) => [JSON.stringify(condition), condition])).values()];
}
