import type { Look } from './look';

/** A value that is one token, however it is built inside. */
type Opaque =
  | ((...args: never[]) => unknown)
  | readonly unknown[]
  | symbol
  | Date
  | RegExp
  | { readonly type: unknown; readonly props: unknown; readonly key: string | null };

export type Widen<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends boolean
      ? boolean
      : Value extends readonly (infer Item)[]
        ? readonly (Item extends string | number ? Widen<Item> : object)[]
        : Value;

type IsUnion<Value, All = Value> = Value extends unknown
  ? [All] extends [Value]
    ? false
    : true
  : never;

/** The result of `PlatformColor`, in React Native's old types and in its generated ones. */
type NativeColor = (symbol & { readonly __TYPE__: 'Color' }) | GeneratedColor;
type GeneratedColor = symbol & { __NativeColorValue__: string };

/**
 * The generated types say that `DynamicColorIOS` gives any colour, a number or null included. A token
 * takes those only from a value of that whole type, so a patch's types need to know what was `Given`.
 */
type DynamicColor<Given> = [GeneratedColor] extends [Given]
  ? Extract<Given, string | number | null>
  : never;

type GivenAt<Given, Key> = Given extends unknown
  ? Key extends keyof Given
    ? Given[Key]
    : never
  : never;

/** Adds nothing to a union, but lets the compiler infer `Given` from the argument. */
export type Inferring<Given> = [Given] extends [never] ? Given : never;

/** What may replace a token: `as const` does not pin it to one value, but a declared union holds. */
type TokenPatch<Value, Given> = [Value] extends [
  Opaque | string | number | boolean | null | undefined,
]
  ? true extends IsUnion<Exclude<Value, undefined>>
    ? Value
    : | Widen<Value>
      | (Value extends string | NativeColor ? NativeColor | DynamicColor<Given> : never)
  : Value extends Opaque | string | number | boolean | null | undefined
    ? Value
    : GroupPatch<Value, Given>;

type GroupPatch<Group, Given> = {
  readonly [Key in keyof Group]?: TokenPatch<Group[Key], GivenAt<Given, Key>>;
} & (IsStyle<keyof Group> extends true
  ? { readonly [Key in Exclude<StyleKey, keyof Group>]?: unknown }
  : unknown);

/** A theme's shape, without the exact values that `as const` gives it. */
export type ThemeShape<Theme> = Theme extends Opaque | string | number | boolean | null | undefined
  ? Widen<Theme>
  : { readonly [Key in keyof Theme]: Key extends 'components' ? object : ThemeShape<Theme[Key]> };

/** Default props by component name. */
export type ComponentDefaults = { readonly [name: string]: object | undefined };

/** A deep partial of a theme. */
export type DeepPatch<Theme, Given = never> = Theme extends unknown
  ? {
      readonly [Key in keyof Theme as Exclude<Key, 'components'>]?: TokenPatch<
        Theme[Key],
        GivenAt<Given, Key>
      >;
    } & {
      readonly components?: ComponentDefaults;
    }
  : never;

/** A deep partial of a theme, or a function that gives one for each theme. */
export type ThemePatch<Theme, Name extends string = string> =
  DeepPatch<Theme> | ((theme: Theme, look: Look<Name>) => DeepPatch<Theme> | undefined);

/** `DeepPatch`, for a function that infers `Given` from its argument: a patch, or a function that returns one. */
export type GivenPatch<Theme, Given> = NoInfer<
  DeepPatch<Theme, Given extends (...args: never[]) => infer Result ? Result : Given>
>;

type Edge = 'Top' | 'Left' | 'Right' | 'Bottom' | 'Start' | 'End';
type Corner = `${'Top' | 'Bottom' | 'Start' | 'End'}${'Left' | 'Right' | 'Start' | 'End'}`;

/** The keys that mark an object as a text or view style; `STYLE_KEY` is the run-time twin. */
type StyleKey =
  | Lowercase<Edge>
  | ('color' | 'opacity' | 'elevation' | 'overflow' | 'position' | 'display' | 'transform')
  | ('zIndex' | 'aspectRatio' | 'gap' | 'rowGap' | 'columnGap' | 'width' | 'height')
  | `${'min' | 'max'}${'Width' | 'Height'}`
  | `flex${'' | 'Basis' | 'Direction' | 'Grow' | 'Shrink' | 'Wrap'}`
  | `${'align' | 'justify'}${'Items' | 'Self' | 'Content'}`
  | `${'margin' | 'padding'}${'' | Edge | 'Horizontal' | 'Vertical' | 'Inline' | 'Block'}`
  | `${'background' | 'tint'}Color`
  | `border${'' | Edge}${'Color' | 'Width'}`
  | `border${`${'' | Corner}Radius` | 'Style' | 'Curve'}`
  | `outline${'Color' | 'Width' | 'Style' | 'Offset'}`
  | ('boxShadow' | `shadow${'Color' | 'Offset' | 'Opacity' | 'Radius'}`)
  | `font${'Family' | 'Size' | 'Style' | 'Weight' | 'Variant'}`
  | ('lineHeight' | 'letterSpacing' | 'includeFontPadding' | 'writingDirection' | 'verticalAlign')
  | `text${'Align' | 'AlignVertical' | 'Transform'}`
  | `textDecoration${'Line' | 'Style' | 'Color'}`
  | `textShadow${'Color' | 'Offset' | 'Radius'}`;

type IsStyle<Keys> = [Keys] extends [never] ? false : [Keys] extends [StyleKey] ? true : false;

type RequiredKeys<Group> = {
  [Key in keyof Group]-?: object extends Pick<Group, Key> ? never : Key;
}[keyof Group];

type SameToken<Given, Model> = [Model] extends [Opaque | string | number | boolean]
  ? [Given] extends [Opaque]
    ? unknown
    : [Model] extends [symbol]
      ? unknown
      : Widen<Model> | symbol | (Model extends string ? DynamicColor<Given> : never)
  : [Model] extends [object]
    ? [Given] extends [object]
      ? IsStyle<keyof Given | keyof Model> extends true
        ? unknown
        : SameGroup<Given, Model>
      : object
    : unknown;

type SameGroup<Given, Model, Exempt = never> = [Given, Model] extends [Model, Given]
  ? [keyof Given] extends [keyof Model]
    ? unknown
    : CompareGroups<Given, Model, Exempt>
  : CompareGroups<Given, Model, Exempt>;

type CompareGroups<Given, Model, Exempt> = {
  [Key in Exclude<RequiredKeys<Model> | RequiredKeys<Given>, Exempt>]: Key extends keyof Model
    ? Key extends keyof Given
      ? SameToken<Given[Key], Model[Key]>
      : Model[Key]
    : 'This key is missing from the first theme';
};

/** What `Given` must be assignable to in order to have exactly the keys of `Model`. */
export type SameKeys<Given, Model> = [Given] extends [never]
  ? unknown
  : SameGroup<Given, Model, 'components'>;

type ThemeAt<Holder, Key> = Key extends keyof Holder ? NonNullable<Holder[Key]> : never;

/** `SameKeys` for `light` and `dark` of a palette or of its `highContrast`. */
export type SameSchemes<Given, Model, Other = never> = {
  [Key in keyof Given as Exclude<Key, Other>]: Key extends 'light' | 'dark'
    ? SameKeys<ThemeAt<Given, Key>, Model> | undefined
    : 'A palette has only light, dark and highContrast';
};

/** `SameKeys` for every theme of a palette, which needs at least one. */
export type SamePalette<Given, Model> = ('light' | 'dark') & keyof Given extends never
  ? { light: Model }
  : SameSchemes<Given, Model, 'highContrast'> & {
      highContrast?: SameSchemes<ThemeAt<Given, 'highContrast'>, Model>;
    };

/** The themes of a palette, or of its `highContrast`. */
export type ThemesIn<Holder> = Holder extends unknown
  ? | ThemeAt<Holder, 'light'>
    | ThemeAt<Holder, 'dark'>
    | ('highContrast' extends keyof Holder ? ThemesIn<ThemeAt<Holder, 'highContrast'>> : never)
  : never;

type AnyKey<Groups> = Groups extends unknown ? keyof Groups : never;
type TokenAt<Groups, Key> = Groups extends unknown
  ? Key extends keyof Groups
    ? Groups[Key]
    : undefined
  : never;
type SureKey<Groups> = {
  [Key in AnyKey<Groups>]: undefined extends TokenAt<Groups, Key> ? never : Key;
}[AnyKey<Groups>];

/** One type for themes that differ in their keys. A token that any of them lacks is optional. */
export type MergedTheme<Themes> = [
  Extract<Themes, Opaque | string | number | boolean | null>,
] extends [never]
  ? { [Key in SureKey<Themes>]: MergedTheme<TokenAt<Themes, Key>> } & {
      [Key in Exclude<AnyKey<Themes>, SureKey<Themes>>]?: MergedTheme<
        Exclude<TokenAt<Themes, Key>, undefined>
      >;
    }
  : Themes;
