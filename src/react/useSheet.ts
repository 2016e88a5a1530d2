import { useSyncExternalStore } from 'react';
import type { Scope } from '../core/store/scope';
import type { Tokens } from '../core/base/values';
import type { Factory, Sheet } from '../sheets/cache/sheet';
import { sharedSheet, type SheetCompiler } from '../sheets/cache/sharedSheet';

const NO_PROPS = {};

export function useSheet(
  scope: Scope,
  compiler: SheetCompiler,
  factory: Factory,
  props?: object,
): Sheet {
  const shared = sharedSheet(scope, factory, (props ?? NO_PROPS) as Tokens, compiler);
  return useSyncExternalStore(shared.subscribe, shared.get, shared.getInitial);
}
