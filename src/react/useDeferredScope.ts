import { useLayoutEffect, useRef } from 'react';
import { createDeferredScope, type DeferredScope } from '../core/store/deferredScope';
import type { Scope } from '../core/store/scope';

/** `parent`, or once `defer` has been given, a scope that follows it late while that is true. */
export function useDeferredScope(parent: Scope, defer: boolean | undefined): Scope {
  const last = useRef<DeferredScope>(undefined);
  const old = last.current;
  // A new scope renders all that is below it, and so catches up in this very commit.
  if (old ? old.parent !== parent || (!defer && old.isBehind()) : defer != null) {
    last.current = createDeferredScope(parent);
  }
  const scope = last.current;
  useLayoutEffect(() => (defer ? scope?.defer() : undefined), [scope, defer]);
  return scope ?? parent;
}
