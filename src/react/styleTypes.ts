// The checks on a sheet. An app has hundreds, so one that is right passes two cheap tests, and only
// any other is gone through property by property. bench/suites/types.mjs measures the cost.

export type KeysOf<Union> = Union extends unknown ? keyof Union : never;
type ValueAt<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;

/** One object type for a union of kinds of style, which the compiler handles much faster. */
export type Merged<Style> = { [Key in KeysOf<Style>]?: ValueAt<Style, Key> };

/**
 * Any sheet at all: a constraint that could fail would leave the compiler with no type for the sheet.
 * It names the style so that `'row'` stays a literal, and an editor suggests properties.
 */
export type AnySheet<Style> = Record<string, Merged<Style> | undefined> | object;

/** What a sheet may hold beside styles. */
type NoStyle =
  | string
  | number
  | boolean
  | symbol
  | null
  | undefined
  | readonly unknown[]
  | ((...args: never[]) => unknown);

type IsPlainlyRight<Entry, Style> = [KeysOf<Style>] extends [never]
  ? true
  : [Entry] extends [Merged<Style>]
    ? KeysOf<Entry> extends keyof Merged<Style>
      ? true
      : false
    : false;

/** A value as the property takes it. A token's `string` becomes those strings that are allowed. */
type Fitted<Value, Allowed> = Value extends Allowed
  ? Value
  : Value extends null
    ? undefined
    : Value extends readonly (infer Item)[]
      ? FittedList<Item, Allowed>
      : Extract<Allowed, Value>;

/** The lists among `Allowed` that take such items, whether or not either list is `readonly`. */
type FittedList<Item, Allowed> = Allowed extends readonly (infer AllowedItem)[]
  ? [Item] extends [AllowedItem]
    ? Allowed
    : [AllowedItem] extends [Item]
      ? Allowed
      : never
  : never;

type Unfit<Value, Allowed> = Value extends unknown
  ? [Fitted<Value, Allowed>] extends [never]
    ? Value
    : never
  : never;

/** An unknown property passes if it is optional, as one from `Platform.select` is. */
export type CheckedStyle<Entry, Style> = {
  [Key in keyof Entry & PropertyKey]?: Key extends keyof Style
    ? [Unfit<Entry[Key], Style[Key]>] extends [never]
      ? unknown
      : Style[Key]
    : Key extends `--${string}`
      ? unknown
      : object extends Pick<Entry, Key>
        ? unknown
        : NotAStyleProperty<Key>;
};

interface NotAStyleProperty<Key> {
  readonly isNotAStyleProperty: Key;
}

/** What a factory's result must be assignable to. The compiler infers `Styles` from the branch that names it. */
export type CheckedSheet<Styles, Style> =
  IsPlainlyRight<Styles[keyof Styles], Style> extends true
    ? Styles
    : NoInfer<{
        [Name in keyof Styles]: [Exclude<Styles[Name], NoStyle>] extends [never]
          ? unknown
          : | CheckedStyle<Exclude<Styles[Name], NoStyle>, Merged<Style>>
            | Extract<Styles[Name], NoStyle>;
      }>;

type FittedStyle<Entry, Style> = Entry extends NoStyle | Style
  ? Entry
  : { [Key in keyof Entry]: Key extends keyof Style ? Fitted<Entry[Key], Style[Key]> : Entry[Key] };

/** The sheet as a component gets it. */
export type StylesOf<Styles, Style> = [Styles[keyof Styles]] extends [Merged<Style>]
  ? Styles
  : { [Name in keyof Styles]: FittedStyle<Styles[Name], Merged<Style>> };
