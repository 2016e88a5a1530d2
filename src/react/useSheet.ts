import * as React from 'react';
import type { Tokens } from '../core/base/values';
import type { Scope } from '../core/store/scope';
import { sharedSheet, type SheetCompiler } from '../sheets/cache/sharedSheet';
import type { Factory, Insets, Sheet } from '../sheets/cache/sheet';

const NO_PROPS = {};

export function useSheet(
  scope: Scope,
  compiler: SheetCompiler,
  factory: Factory,
  given?: object,
): Sheet {
  const props = (given ?? NO_PROPS) as Tokens;
  const initial = sharedSheet(scope, factory, props, compiler);
  let shared = initial;
  if (initial.readsInsets) {
    // Only a sheet that reads them pays for the context. React 18 has no `use`, which a bundler
    // would refuse to import, and its `useContext` works in a branch too.
    const read: typeof React.useContext = Reflect.get(React, 'use') ?? React.useContext;
    const insets = read(scope.store.options.insets as React.Context<Insets | null>);
    shared = sharedSheet(scope, factory, props, compiler, { insets });
  }
  return React.useSyncExternalStore(shared.subscribe, shared.get, initial.getInitial);
}
