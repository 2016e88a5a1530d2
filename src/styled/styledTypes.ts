import type { ElementType, ForwardRefExoticComponent } from 'react';
import type { ImageStyle, TextStyle, ViewStyle } from 'react-native';
import type { PropsWithRef, Statics, Without } from '../react/componentTypes';
import type { AnyDefinition, CheckedDefinition, VariantProps } from './definitionTypes';

type Style = ViewStyle | TextStyle | ImageStyle;

declare const variants: unique symbol;

/** `Own` takes the place of the props of the same names. Most components share none, which is cheaper. */
type With<Props, Own> = keyof Own & keyof Props extends never
  ? Props & Own
  : Without<Props, keyof Own> & Own;

interface HasVariants<Variants> {
  /** Only a type: it lets a component that styles this one add to its variants. */
  readonly [variants]?: Variants;
}

/** `Component` with props of its own, of which `Variants` are those that variants make. */
export type StyledComponent<
  Component extends ElementType,
  Own = object,
  Variants = object,
> = ForwardRefExoticComponent<With<PropsWithRef<Component>, Own>> &
  HasVariants<Variants> &
  Statics<Component, typeof variants>;

/** The variant props of a styled component: `VariantsOf<typeof Chip>['tone']`. */
export type VariantsOf<Component> = typeof variants extends keyof Component
  ? NonNullable<Component[typeof variants]>
  : object;

export interface StyledOptions<Theme, Surroundings, Props> {
  /** Default props from the theme, for what is no style, such as an icon's colour. */
  props?: (theme: Theme, surroundings: Surroundings) => Props;
}

/** A prop that has a default need no longer be given. */
type Optional<Component extends ElementType, Defaults> = Partial<
  Pick<PropsWithRef<Component>, keyof Defaults & keyof PropsWithRef<Component>>
>;

/** Each default must be a prop, and of its type. The compiler infers them from the branch that names them. */
type CheckedDefaults<Defaults, Props> = [Defaults, keyof Defaults] extends [
  Partial<Props>,
  keyof Props,
]
  ? Defaults
  : NoInfer<{ [Name in keyof Defaults]: Name extends keyof Props ? Props[Name] : never }>;

export interface StyledFunction<Theme, Surroundings> {
  <Component extends ElementType, Definition extends AnyDefinition<Style>, const Defaults = never>(
    Component: Component,
    factory: (
      theme: Theme,
      surroundings: Surroundings,
    ) => CheckedDefinition<Definition, Style, VariantsOf<Component>>,
    options?: StyledOptions<
      Theme,
      Surroundings,
      CheckedDefaults<Defaults, PropsWithRef<Component>>
    >,
  ): StyledComponent<
    Component,
    [Defaults] extends [never]
      ? VariantProps<Definition, VariantsOf<Component>>
      : With<Optional<Component, Defaults>, VariantProps<Definition, VariantsOf<Component>>>,
    VariantProps<Definition, VariantsOf<Component>>
  >;
}
