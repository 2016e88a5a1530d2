import type { Container, Node } from 'postcss';
import { labelOf } from '../looks/labels';
import { splitOutsideBrackets } from '../values/brackets';

/** When a declaration applies. */
export interface Condition {
  readonly scheme?: string;
  readonly contrast?: string;
  /** A named theme, as in `.theme-ocean` or `[data-theme=ocean]`. */
  readonly palette?: string;
  /** Other data attributes, each of which is an axis: `[data-density=compact]`. */
  readonly attributes?: Readonly<Record<string, string>>;
}

const THEME_ATTRIBUTE = /(^|-)(theme|mode|scheme|appearance|class)$/;
const SIMPLE_SELECTOR = /\[[^\]]*\]|[.#:]*[^\s.#:[>]+/g;

function fromName(name: string): Condition {
  const { scheme, contrast, palette } = labelOf(name);
  return {
    ...(scheme && { scheme }),
    ...(contrast === 'high' && { contrast }),
    ...(palette && { palette }),
  };
}

const both = (a: Condition, b: Condition): Condition => ({
  ...a,
  ...b,
  attributes: { ...a.attributes, ...b.attributes },
});

function fromAttribute(text: string): Condition | undefined {
  const [, name, value] =
    /^\[\s*(?:data-)?([\w-]+)\s*(?:[~|^$*]?=\s*["']?([^"'\]]*))?/.exec(text) ?? [];
  if (!name) return undefined;
  if (value === undefined)
    return labelOf(name).scheme || name === 'theme' ? fromName(name) : undefined;
  if (/^(system|auto)$/.test(value)) return {};
  if (THEME_ATTRIBUTE.test(name)) return fromName(value);
  if (name === 'contrast') return /high|more/.test(value) ? { contrast: 'high' } : {};
  if (/^(true|false)$/.test(value) && labelOf(name).scheme)
    return value === 'true' ? fromName(name) : {};
  const isState = /^(state|slot|variant|disabled|orientation|side)$/.test(name);
  return text.includes('data-') && !isState ? { attributes: { [name]: value.trim() } } : undefined;
}

/** Nothing for a selector that picks out a component, not the page. */
function fromSelector(selector: string): Condition | undefined {
  const negated = /:not\([^()]*\)/g;
  const parts = selector.replace(negated, '').match(SIMPLE_SELECTOR) ?? [];
  const isOnRoot = /^(:root|html|body)[.[]\S*$/.test(selector);
  let condition: Condition = {};
  for (const part of parts) {
    if (/^(:root|:host|html|body|&|\*|::?(before|after|backdrop))$/i.test(part)) continue;
    const named = part[0] === '.' ? fromName(part.slice(1)) : undefined;
    const isLook = named && !named.palette && (named.scheme ?? named.contrast);
    const isTheme = named && (isLook || isOnRoot || /\b(theme|palette)\b/.test(part));
    const next = isTheme ? named : fromAttribute(part);
    if (!next) return undefined;
    condition = both(condition, next);
  }
  return condition;
}

function fromSelectors(list: string): Condition[] {
  return splitOutsideBrackets(list, ',').flatMap((selector) => {
    const wrapped = /^([^()]*):(?:is|where|host)\((.*)\)([^()]*)$/s.exec(selector);
    if (!wrapped) return fromSelector(selector) ?? [];
    const [, before, inner, after] = wrapped;
    const options = splitOutsideBrackets(inner!, ',');
    return options.flatMap((option) => fromSelector(before + option + after) ?? []);
  });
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
  if (name === 'theme' || name === 'layer') return [{}];
  if (name === 'supports') return /^not\b/.test(params) ? [] : [{}];
  if (name === 'media') return params.split(',').flatMap((query) => fromMediaQuery(query) ?? []);
  if (name !== 'variant' || /^(\d?xl|sm|md|lg|hover|focus|print|ios|android|web)$/.test(params))
    return [];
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
