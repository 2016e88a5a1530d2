import { createContext, type Context } from 'react';
import type { Scope } from '../core/scope';

type ScopeContext = Context<Scope | undefined>;

let shared: ScopeContext | undefined;

/**
 * Holds the nearest scope of any instance. It hangs on the global object because a web bundler can
 * load this package twice, as a module for the app and as CommonJS for a component library.
 */
export function nearestScopeContext(): ScopeContext {
  // Keyed on React too: a framework's server may hold more than one copy of that.
  const holder = globalThis as Record<symbol, WeakMap<object, ScopeContext> | undefined>;
  if (!shared) {
    const contexts = (holder[Symbol.for('livery.scope.1')] ??= new WeakMap());
    shared = contexts.get(createContext) ?? createContext<Scope | undefined>(undefined);
    contexts.set(createContext, shared);
  }
  return shared;
}
