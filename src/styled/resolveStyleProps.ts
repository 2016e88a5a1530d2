// Turns style props into a style: picks by breakpoint, looks up tokens and spells out shorthands.
import { assertOneOf, fail, quote } from '../core/base/errors';
import { hasOwn, isGroup, type Tokens } from '../core/base/values';
import { isColor } from '../core/themes/isColor';
import type { Surroundings } from '../sheets/cache/sheet';
import { boxStyleProps, textStyleProps, type StylePropTable } from './styleProps';

/** A text variant may hold the props of both components. */
let allProps: StylePropTable | undefined;
const propNamed = (name: string) =>
  (allProps ??= Object.assign(boxStyleProps(), textStyleProps()))[name];

/** A shadow's offset is the one value that is an object in its own right. */
const isByBreakpoint = (value: unknown): value is Tokens =>
  isGroup(value) && !('width' in value || 'height' in value);

const selected = (value: unknown, { select }: Surroundings): unknown =>
  isByBreakpoint(value) ? select(value) : value;

function tokenOf(tokens: Tokens, group: string, name: unknown, prop: string) {
  // A group inside a group of colours or lengths is not a value that a style can take.
  const isToken = (key: string) => group === 'textVariants' || !isGroup(tokens[key]);
  if (hasOwn(tokens, `${name}`) && isToken(`${name}`)) return tokens[`${name}`];
  // 0 and `null` need no token.
  if (!name) return name;
  const hint = `, which theme.${group} has, or give the value in style`;
  assertOneOf(prop, name, Object.keys(tokens).filter(isToken), hint);
}

/** A theme's own text variants may give a colour or a length as it is, as well as by its token. */
const isLiteral = (value: unknown, tokens: Tokens) =>
  !hasOwn(tokens, `${value}`) && (typeof value !== 'string' || isColor(value));

function styleOf(props: Tokens, theme: Tokens, surroundings: Surroundings, takesLiterals: boolean) {
  const style: Tokens = {};
  for (const name of Object.keys(props)) {
    const { property = name, group } = propNamed(name) ?? {};
    let value = selected(props[name], surroundings);
    if (name === 'visible' && props.visible !== undefined)
      value = value === false ? 'none' : 'flex';
    if (value === undefined) continue;
    const tokens = group && (theme[group] as Tokens | undefined);
    if (tokens && !(takesLiterals && isLiteral(value, tokens))) {
      value = tokenOf(tokens, group, value, name);
    }
    style[property] = value;
  }
  return style;
}

export const resolveStyleProps = (
  props: Tokens,
  theme: Tokens,
  surroundings: Surroundings,
): Tokens => styleOf(props, theme, surroundings, false);

const defaultsOf = (theme: Tokens) =>
  (theme.textVariants as Record<string, Tokens | undefined> | undefined)?.defaults;

/** The style of one of the theme's `textVariants`, over their `defaults` but for the colour. */
export function resolveTextVariant(
  given: unknown,
  theme: Tokens,
  surroundings: Surroundings,
): Tokens {
  const name = selected(given, surroundings);
  if (name && !theme.textVariants) {
    fail(`Text has the variant ${quote(name)}, but the theme has no textVariants. Add them to it.`);
  }
  const variant = name && tokenOf(theme.textVariants as Tokens, 'textVariants', name, 'variant');
  const props = { ...defaultsOf(theme), color: undefined, ...(variant as Tokens | undefined) };
  return styleOf(props, theme, surroundings, true);
}

/** The colour of text that is given none, if the theme has one. */
export function defaultTextColor(theme: Tokens, surroundings: Surroundings): unknown {
  const { color } = styleOf({ color: defaultsOf(theme)?.color }, theme, surroundings, true);
  const found = color ?? (theme.colors as Tokens | undefined)?.text;
  return isGroup(found) ? undefined : found;
}
