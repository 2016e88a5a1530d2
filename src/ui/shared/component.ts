import { forwardRef, type ForwardRefExoticComponent, type ForwardRefRenderFunction } from 'react';
import type { InstanceOf, RefProps } from '../../react/refTypes';

/** `Native` is the component of React Native's whose instance the ref gets, such as `View`. */
export type Component<Props, Native> = ForwardRefExoticComponent<Props & RefProps<Native>>;

/** A component that passes on its ref, and keeps its name through minifying. */
export function component<Props, Native>(
  displayName: string,
  useRender: ForwardRefRenderFunction<InstanceOf<Native>, Props>,
): Component<Props, Native> {
  // `forwardRef`'s types drop `ref` from props, which they cannot do for a generic.
  return Object.assign(forwardRef(useRender as never), { displayName }) as never;
}
