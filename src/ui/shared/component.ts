import {
  forwardRef,
  type ForwardRefExoticComponent,
  type ForwardRefRenderFunction,
  type RefAttributes,
} from 'react';

export type Component<Props, Instance> = ForwardRefExoticComponent<Props & RefAttributes<Instance>>;

/** A component that passes on its ref, and keeps its name through minifying. */
export function component<Props, Instance>(
  displayName: string,
  useRender: ForwardRefRenderFunction<Instance, Props>,
): Component<Props, Instance> {
  // `forwardRef`'s types drop `ref` from props, which they cannot do for a generic.
  return Object.assign(forwardRef(useRender as never), { displayName }) as never;
}
