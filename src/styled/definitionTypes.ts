// The checks on what a factory of `styled` returns. As with a sheet (react/styleTypes.ts), one that is
// right passes a cheap test, and only any other is gone through to put the error in its place.
import type { CheckedStyle, KeysOf, Merged } from '../react/styleTypes';
import type { State } from './definition';

type Part<Style> = Merged<Style> & { [Key in State]?: Merged<Style> };
/** With a literal among them, the compiler keeps `1` from becoming `number`. */
type Choice = 0 | (number & {}) | '' | (string & {}) | boolean | undefined;

type Shape<Style> = Part<Style> & {
  variants?: Record<string, Record<string, Part<Style>>>;
  compoundVariants?: readonly { style: Part<Style>; [name: string]: Choice | Part<Style> }[];
  defaultVariants?: Record<string, Choice>;
};

/** Anything at all, for the reason given at `AnySheet`. It keeps literals, and lets editors suggest. */
export type AnyDefinition<Style> = Shape<Style> | object;

type At<Holder, Key> = Holder extends unknown ? NonNullable<Holder[Key & keyof Holder]> : never;
type ValuesIn<Holder> = Holder extends unknown ? Holder[keyof Holder] : never;
type PropValue<Key> = Key extends 'true' | 'false' ? boolean : Key;
type CompoundsIn<Definition> = At<At<Definition, 'compoundVariants'>, number>;

/** The props that a definition's variants make, pooled with those of the component that it styles. */
export type VariantProps<Definition, Inner> = {
  [Name in KeysOf<At<Definition, 'variants'>> | keyof Inner]?:
    PropValue<KeysOf<At<At<Definition, 'variants'>, Name>>> | At<Inner, Name> | undefined;
};

type Extras = 'variants' | 'compoundVariants' | 'defaultVariants';

type PartsIn<Definition> =
  ValuesIn<ValuesIn<At<Definition, 'variants'>>> | At<CompoundsIn<Definition>, 'style'>;

/** Assignability lets unknown keys pass, so they are looked for apart. */
type StrayKeys<Definition, Parts, Style, Props> =
  | Exclude<keyof Definition, keyof Shape<Style>>
  | Exclude<KeysOf<Parts>, keyof Part<Style>>
  | Exclude<KeysOf<At<Definition | Parts, State>>, keyof Merged<Style>>
  | Exclude<KeysOf<ChoicesIn<Definition>>, keyof Props | 'style'>;

type ChoicesIn<Definition> = At<Definition, 'defaultVariants'> | CompoundsIn<Definition>;

type IsPlainlyRight<Definition, Style, Props> = [Definition] extends [Shape<Style>]
  ? [StrayKeys<Definition, PartsIn<Definition>, Style, Props>] extends [never]
    ? [ChoicesIn<Definition>] extends [Props & { style?: unknown }]
      ? true
      : false
    : false
  : false;

type CheckedPart<Given, Style> = CheckedStyle<Omit<Given, State | Extras>, Merged<Style>> & {
  [Key in State]?: CheckedStyle<At<Given, Key>, Merged<Style>>;
};

interface NotAVariant<Name> {
  readonly isNotAVariant: Name;
}

type CheckedChoices<Given, Props> = {
  [Name in Exclude<KeysOf<Given>, 'style'>]?: Name extends keyof Props
    ? Props[Name]
    : NotAVariant<Name>;
};

type CheckedVariants<Variants, Style> = {
  [Name in keyof Variants]: {
    [Key in keyof Variants[Name]]: CheckedPart<Variants[Name][Key], Style>;
  };
};

type CheckedCompound<Compound, Style, Props> = CheckedChoices<Compound, Props> & {
  style: CheckedPart<
    { [Key in KeysOf<At<Compound, 'style'>>]: At<At<Compound, 'style'>, Key> },
    Style
  >;
};

type CheckedInFull<Definition, Style, Props> = CheckedPart<Definition, Style> & {
  variants?: CheckedVariants<At<Definition, 'variants'>, Style>;
  compoundVariants?: readonly CheckedCompound<CompoundsIn<Definition>, Style, Props>[];
  defaultVariants?: CheckedChoices<At<Definition, 'defaultVariants'>, Props>;
};

/**
 * What a factory's result must be assignable to. The compiler infers it from the branch that names it.
 * It also looks into the other branch while it infers, at great cost, unless `infer` hides that.
 */
export type CheckedDefinition<Definition, Style, Inner> =
  IsPlainlyRight<Definition, Style, VariantProps<Definition, Inner>> extends true
    ? Definition
    : NoInfer<
        [Definition, Style] extends [infer Given, infer Allowed]
          ? CheckedInFull<Given, Allowed, VariantProps<Given, Inner>>
          : never
      >;
