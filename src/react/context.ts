import * as React from 'react';
import { createContext, type Context } from 'react';
import type { Scope } from '../core/store/scope';

/**
 * Returns the getter of a context that hangs on the global object, because a web bundler can load
 * this package twice: as a module for the app and as CommonJS for a component library.
 */
export function sharedContext<Value>(name: string, initial: Value): () => Context<Value> {
  let shared: Context<Value> | undefined;
  return () => {
    if (shared) return shared;
    // Keyed on React too: a framework's server may hold more than one copy of that.
    const holder = globalThis as Record<symbol, WeakMap<object, Context<Value>> | undefined>;
    const contexts = (holder[Symbol.for(`livery.${name}`)] ??= new WeakMap());
    shared = contexts.get(createContext) ?? createContext(initial);
    contexts.set(createContext, shared);
    return shared as Context<Value>;
  };
}

/**
 * Reads a context in a branch of a render, so that only a component that needs it follows it. React
 * 18 has no `use`, which a bundler would refuse to import. Its `useContext` works in a branch too.
 */
export const readContext: typeof React.useContext =
  /* @__PURE__ */ Reflect.get(React, 'use') ?? React.useContext;

/** Holds the nearest scope of any instance. */
export const nearestScopeContext: () => Context<Scope | undefined> = /* @__PURE__ */ sharedContext<
  Scope | undefined
>('scope.1', undefined);
