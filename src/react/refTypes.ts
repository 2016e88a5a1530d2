// In React Native's old types, the type `View` is what a ref gets. In its generated types, `View` is
// the component's function, and a ref gets a `ViewInstance`. These types serve both.
import type {
  Attributes,
  ComponentRef,
  ElementType,
  RefAttributes,
  RefCallback,
  RefObject,
} from 'react';

/** What a ref gets, from a type such as `View`. */
export type InstanceOf<Native> = Native extends ElementType ? ComponentRef<Native> : Native;

/** A `useRef<View>`. The part with `any` keeps `ComponentRef` from taking it for the instance. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type RefByOldName<Native> = { current: any } & { current: Native | null };

/** A ref to the instance. One that is typed as `View` compiled with earlier releases, so it still does. */
export type RefProps<Native> = [Native] extends [ElementType]
  ? Attributes & {
      ref?:
        | RefObject<ComponentRef<Native> | null>
        | RefCallback<ComponentRef<Native> & Native>
        | RefByOldName<Native>
        | null
        | undefined;
    }
  : RefAttributes<Native>;
