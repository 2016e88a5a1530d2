// Types for a component that wraps another.
import type {
  ComponentProps,
  ComponentRef,
  ElementType,
  ForwardRefExoticComponent,
  JSX,
  RefAttributes,
} from 'react';

/** `Omit` for each member of a union. */
export type Without<Props, Keys extends PropertyKey> = Props extends unknown
  ? Omit<Props, Keys>
  : never;

/** The props that JSX asks for, in which one that has a default is optional. */
export type OwnProps<Component extends ElementType> = JSX.LibraryManagedAttributes<
  Component,
  ComponentProps<Component>
>;

/** Those, and the ref. A function names its ref among its props, and a class does not. */
export type PropsWithRef<Component extends ElementType> = Component extends new (
  props: never,
) => infer Instance
  ? OwnProps<Component> & RefAttributes<Instance>
  : OwnProps<Component>;

export type Statics<Component, Hidden extends PropertyKey = never> = Component extends string
  ? unknown
  : Omit<
      Component,
      keyof ForwardRefExoticComponent<object> | 'prototype' | 'defaultProps' | Hidden
    >;

/** It takes `Props`, passes on its ref, and has the statics of `Component`. */
export type Wrapped<Component extends ElementType, Props> = ForwardRefExoticComponent<
  Without<Props, 'ref'> & RefAttributes<ComponentRef<Component>>
> &
  Statics<Component>;
