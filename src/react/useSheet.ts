import { useSyncExternalStore } from 'react';
import type { Scope } from '../core/store/scope';
import type { Tokens } from '../core/base/values';
import type { Factory, Sheet } from '../sheets/cache/sheet';
import { sharedSheet, type Renderer } from '../sheets/cache/sharedSheet';

const NO_PROPS = {};

export function useSheet(
  scope: Scope,
  strategy: Renderer,
  factory: Factory,
  props?: object,
): Sheet {
  const source = sharedSheet(scope, factory, (props ?? NO_PROPS) as Tokens, strategy);
  return useSyncExternalStore(source.subscribe, source.get, source.getInitial);
}
