// Which props of `Box` and `Text` are styles, and how they are taken from the rest.
import { isPlain, type Tokens } from '../core/base/values';

export interface StyleProp {
  /** The style's property, which a shorthand such as `px` does not share its name with. */
  readonly property: string;
  /** The group of the theme whose tokens it names. */
  readonly group?: string;
  /** Whether it is apt to be a new number in every render, as a bar's width is. */
  readonly isMeasure?: boolean;
}

export type StylePropTable = Readonly<Record<string, StyleProp | undefined>>;

const words = (text: string) => text.split(' ');

function table(names: string[], facts?: Omit<StyleProp, 'property'>): StylePropTable {
  return Object.fromEntries(names.map((property) => [property, { property, ...facts }]));
}

/** With no prototype, so that a prop such as `toString` is not taken for a style. */
const joined = (...tables: StylePropTable[]): StylePropTable =>
  Object.assign(Object.create(null), ...tables);

const SIDES = { '': '', t: 'Top', r: 'Right', b: 'Bottom', l: 'Left', s: 'Start', e: 'End' };

function spacingProps() {
  const shorthands: Record<string, string> = { g: 'gap', rg: 'rowGap', cg: 'columnGap' };
  for (const [letter, side] of Object.entries({ ...SIDES, x: 'Horizontal', y: 'Vertical' })) {
    shorthands[`m${letter}`] = `margin${side}`;
    shorthands[`p${letter}`] = `padding${side}`;
  }
  const props: Record<string, StyleProp> = {};
  for (const [shorthand, property] of Object.entries(shorthands)) {
    props[shorthand] = props[property] = { property, group: 'spacing' };
  }
  return props;
}

const commonProps = () =>
  joined(
    spacingProps(),
    table(
      words('opacity width height minWidth maxWidth minHeight maxHeight aspectRatio flexBasis'),
      { isMeasure: true },
    ),
    table(words('overflow alignContent alignItems alignSelf justifyContent')),
    table(words('flex flexDirection flexGrow flexShrink flexWrap')),
    { visible: { property: 'display' } },
  );

export function boxStyleProps(): StylePropTable {
  const borders = Object.values(SIDES).map((side) => `border${side}`);
  const corners = words('Left Right Start End').flatMap((end) => [`Top${end}`, `Bottom${end}`]);
  return joined(
    commonProps(),
    table(['backgroundColor', 'shadowColor', ...borders.map((border) => `${border}Color`)], {
      group: 'colors',
    }),
    { bg: { property: 'backgroundColor', group: 'colors' } },
    table(borders.map((border) => `${border}Width`)),
    table(
      ['', ...corners].map((corner) => `border${corner}Radius`),
      { group: 'borderRadii' },
    ),
    table(words('top right bottom left start end'), { isMeasure: true }),
    table(['zIndex'], { group: 'zIndices' }),
    table(words('position borderStyle shadowOpacity shadowOffset shadowRadius elevation')),
  );
}

export function textStyleProps(): StylePropTable {
  return joined(
    commonProps(),
    table(words('color textDecorationColor textShadowColor'), { group: 'colors' }),
    table(words('fontFamily fontSize fontStyle fontWeight fontVariant includeFontPadding')),
    table(words('letterSpacing lineHeight textAlign textAlignVertical verticalAlign')),
    table(words('textDecorationLine textDecorationStyle textTransform writingDirection')),
    table(words('textShadowOffset textShadowRadius')),
    table(['variant'], { group: 'textVariants' }),
  );
}

/** A measure skips the sheet, unless it is given by breakpoint, so that new values cost no new CSS. */
const isInline = (prop: StyleProp, value: unknown) =>
  prop.isMeasure && (typeof value !== 'object' || !isPlain(value));

/**
 * The style props that the sheet is made from, as JSON. The cache tells props apart by identity,
 * and `{ compact: 'sm' }` is a new object in every render.
 */
export function sheetPropsOf(props: Tokens, known: StylePropTable): string {
  const picked: Tokens = {};
  for (const name in props) {
    const prop = known[name];
    if (prop && !isInline(prop, props[name])) picked[name] = props[name];
  }
  return JSON.stringify(picked);
}

/** The other style props, as a style. */
export function inlineStyleOf(
  props: Tokens,
  known: StylePropTable,
  variantNames: ReadonlySet<string>,
): Tokens | undefined {
  let style: Tokens | undefined;
  for (const name in props) {
    const prop = known[name];
    if (!prop?.isMeasure) continue;
    const value = props[name];
    if (value === undefined || !isInline(prop, value) || variantNames.has(name)) continue;
    (style ??= {})[name] = value;
  }
  return style;
}
