// The types of the props in styleProps.ts.
import type { ColorValue, DimensionValue, TextStyle, ViewStyle } from 'react-native';

type Responsive<Value, Breakpoint extends string> =
  Value | { readonly [Name in Breakpoint]?: Value | undefined } | undefined;

/** The keys of a group whose values a style can take, or any such value if the theme lacks the group. */
type Token<Theme, Group extends string, Value> = Group extends keyof Theme
  ? {
      [Key in keyof Theme[Group]]-?: NonNullable<Theme[Group][Key]> extends Value | string
        ? Key
        : never;
    }[keyof Theme[Group]]
  : Value;

type Each<Names extends string, Value, Breakpoint extends string> = {
  [Name in Names]?: Responsive<Value, Breakpoint>;
};

type AsInStyle<Style, Names, Breakpoint extends string> = {
  [Name in Names & keyof Style]?: Responsive<Style[Name], Breakpoint>;
};

type Side = '' | 'Top' | 'Right' | 'Bottom' | 'Left' | 'Start' | 'End';
type Corner = '' | `${'Top' | 'Bottom'}${'Left' | 'Right' | 'Start' | 'End'}`;

type Spacing =
  | `${'margin' | 'padding'}${Side | 'Horizontal' | 'Vertical'}`
  | `${'m' | 'p'}${'' | 't' | 'r' | 'b' | 'l' | 's' | 'e' | 'x' | 'y'}`
  | ('gap' | 'rowGap' | 'columnGap' | 'g' | 'rg' | 'cg');

type Layout =
  | ('opacity' | 'width' | 'height' | 'aspectRatio' | 'overflow' | 'justifyContent')
  | `${'min' | 'max'}${'Width' | 'Height'}`
  | `align${'Content' | 'Items' | 'Self'}`
  | `flex${'' | 'Basis' | 'Direction' | 'Grow' | 'Shrink' | 'Wrap'}`;

type Frame =
  | ('position' | 'top' | 'right' | 'bottom' | 'left' | 'start' | 'end' | 'elevation')
  | ('borderStyle' | `border${Side}Width`)
  | `shadow${'Opacity' | 'Offset' | 'Radius'}`;

type Typography =
  | ('includeFontPadding' | 'letterSpacing' | 'lineHeight' | 'verticalAlign' | 'writingDirection')
  | `font${'Family' | 'Size' | 'Style' | 'Weight' | 'Variant'}`
  | `text${'Align' | 'AlignVertical' | 'Transform'}`
  | `textDecoration${'Line' | 'Style'}`
  | `textShadow${'Offset' | 'Radius'}`;

type Common<Theme, Breakpoint extends string> = Each<
  Spacing,
  Token<Theme, 'spacing', DimensionValue>,
  Breakpoint
> &
  Each<'visible', boolean, Breakpoint>;

export type BoxStyleProps<Theme, Breakpoint extends string> = Common<Theme, Breakpoint> &
  AsInStyle<ViewStyle, Layout | Frame, Breakpoint> &
  Each<
    'backgroundColor' | 'bg' | 'shadowColor' | `border${Side}Color`,
    Token<Theme, 'colors', ColorValue>,
    Breakpoint
  > &
  Each<`border${Corner}Radius`, Token<Theme, 'borderRadii', number | string>, Breakpoint> &
  Each<'zIndex', Token<Theme, 'zIndices', number>, Breakpoint>;

type TextVariant<Theme> = Theme extends { textVariants: infer Variants }
  ? Exclude<keyof Variants, 'defaults'>
  : never;

export type TextStyleProps<Theme, Breakpoint extends string> = Common<Theme, Breakpoint> &
  AsInStyle<TextStyle, Layout | Typography, Breakpoint> &
  Each<
    'color' | 'textDecorationColor' | 'textShadowColor',
    Token<Theme, 'colors', ColorValue>,
    Breakpoint
  > &
  Each<'variant', TextVariant<Theme>, Breakpoint>;
