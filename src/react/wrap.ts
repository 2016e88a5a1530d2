import { forwardRef, type ElementType, type ReactNode } from 'react';
import type { Tokens } from '../core/base/values';

/** The statics that React, or the language, gives a meaning on the component that has them. */
const RESERVED =
  /^(\$\$typeof|render|type|compare|_payload|_init|_debugInfo|displayName|defaultProps|propTypes|(childC|c)ontextTypes?|getDerivedStateFrom\w+|name|length|prototype|caller|arguments)$/;

/** Wraps a component, passing on its ref and its statics. */
export function wrap(
  Component: ElementType,
  wrapperName: string,
  useRender: (props: Tokens) => ReactNode,
  name?: string,
): object {
  const Wrapper = forwardRef(function Wrapper(props: Tokens, ref) {
    return useRender(ref ? { ...props, ref } : props);
  });
  // A class inherits statics from the classes that it extends.
  for (
    let holder: unknown = Component;
    Object(holder) === holder && holder !== Function.prototype && Object.getPrototypeOf(holder);
    holder = Object.getPrototypeOf(holder)
  ) {
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (!RESERVED.test(key) && !(key in Wrapper)) Object.defineProperty(Wrapper, key, descriptor);
    }
  }
  const inner = Component as { displayName?: string; name?: string };
  Wrapper.displayName = name ?? `${wrapperName}(${inner.displayName ?? inner.name ?? 'Component'})`;
  return Wrapper;
}
