/** A colour's four roles: for `brand`, also `onBrand`, `brandContainer` and `onBrandContainer`. */
export type AccentRoles<Name extends string> =
  Name | `on${Capitalize<Name>}` | `${Name}Container` | `on${Capitalize<Name>}Container`;

type FixedRoles<Name extends string> =
  | `${Name}Fixed`
  | `${Name}FixedDim`
  | `on${Capitalize<Name>}Fixed`
  | `on${Capitalize<Name>}FixedVariant`;

/** Material 3's 49 colour roles, and four each for success and warning. */
export type ColorRole =
  | AccentRoles<'primary' | 'secondary' | 'tertiary' | 'error' | 'success' | 'warning'>
  | FixedRoles<'primary' | 'secondary' | 'tertiary'>
  | 'background'
  | 'onBackground'
  | `surface${'' | 'Variant' | 'Dim' | 'Bright' | 'Tint'}`
  | `surfaceContainer${'Lowest' | 'Low' | '' | 'High' | 'Highest'}`
  | 'onSurface'
  | 'onSurfaceVariant'
  | 'inverseSurface'
  | 'inverseOnSurface'
  | 'inversePrimary'
  | 'outline'
  | 'outlineVariant'
  | 'shadow'
  | 'scrim';

export type StandardColors = Record<ColorRole, string>;

export type TypeVariant =
  `${'display' | 'headline' | 'title' | 'body' | 'label'}${'Large' | 'Medium' | 'Small'}`;

type WeightNumber = 100 | 200 | 300 | 400 | 500 | 600 | 700 | 800 | 900;
export type FontWeight = `${WeightNumber}`;

export type TypeStyle = {
  fontFamily: string;
  fontSize: number;
  fontWeight: FontWeight;
  letterSpacing: number;
  lineHeight: number;
};

export type StandardFonts = Record<'sans' | 'serif' | 'rounded' | 'mono', string>;

/**
 * For fonts that come as one file for each weight and slant: the name that each file was loaded
 * under, by family and weight. A bare name is the upright file.
 *
 *     { Inter: { 400: { normal: 'Inter', italic: 'Inter-Italic' }, 700: 'Inter-Bold' } }
 */
export type FontFiles = Record<
  string,
  { [Weight in WeightNumber]?: string | { normal?: string; italic?: string } }
>;

export type StandardSpacing = Record<'xs' | 'sm' | 'md' | 'lg' | 'xl' | 'xxl', number>;

/** Corner radii. */
export type StandardShape = Record<
  'none' | 'extraSmall' | 'small' | 'medium' | 'large' | 'extraLarge' | 'full',
  number
>;

/** Styles to spread into a view. */
export type StandardElevation = Record<`level${0 | 1 | 2 | 3 | 4 | 5}`, { boxShadow: string }>;

/** Opacities. */
export type StandardStateLayer = Record<
  'hover' | 'focus' | 'pressed' | 'dragged' | 'disabledContainer' | 'disabledContent',
  number
>;

export type StandardMotion = {
  /** Milliseconds. */
  duration: Record<`${'short' | 'medium' | 'long' | 'extraLong'}${1 | 2 | 3 | 4}`, number>;
  /** The control points of cubic Bézier curves. */
  easing: Record<
    `${'standard' | 'emphasized'}${'' | 'Accelerate' | 'Decelerate'}` | 'linear',
    readonly [number, number, number, number]
  >;
};

/** The vocabulary that components, bridges and the contrast audit share. */
export type StandardTheme = {
  colors: StandardColors;
  typography: Record<TypeVariant, TypeStyle>;
  fonts: StandardFonts;
  spacing: StandardSpacing;
  shape: StandardShape;
  elevation: StandardElevation;
  stateLayer: StandardStateLayer;
  motion: StandardMotion;
  fontFiles?: FontFiles;
  /** Default props, by component name. */
  components?: Record<string, object | undefined>;
};

/** All four themes, as `standardPalette` and `createMaterialTheme` have them. */
export type StandardPalette<Theme = StandardTheme> = {
  light: Theme;
  dark: Theme;
  highContrast: { light: Theme; dark: Theme };
};

/** A colour string or a native colour, which React Native types as a symbol. */
type AnyColor = string | symbol | object;

/** What the `standard` option returns: any part of a standard theme. */
export type StandardPatch = {
  colors?: { [Role in ColorRole]?: AnyColor };
  typography?: {
    [Variant in TypeVariant]?: Partial<Omit<TypeStyle, 'fontWeight'>> & {
      fontWeight?: string | number;
    };
  };
  elevation?: { [Level in keyof StandardElevation]?: object };
  motion?: { [Group in keyof StandardMotion]?: Partial<StandardMotion[Group]> };
} & {
  [Group in 'fonts' | 'spacing' | 'shape' | 'stateLayer']?: Partial<StandardTheme[Group]>;
} & Pick<StandardTheme, 'fontFiles' | 'components'>;
