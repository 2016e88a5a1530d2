import type { Palette } from '../core/themes/look';
import { memoByObject } from '../core/base/memo';
import { emptyRegistry, withPalette } from '../core/themes/registry';
import { createRootScope, type Scope } from '../core/store/scope';
import { createStore } from '../core/store/store';
import { fail } from '../core/base/errors';
import { createDevice } from '../platform/device';
import type { Behaviour } from './options';

export type EngineOptions = Palette & Behaviour & { palettes?: Record<string, Palette> };

/** Creates an instance's store, and returns the scope that holds where no provider is above. */
export function createEngine(options: EngineOptions): Scope {
  const { light, dark, highContrast, palettes } = options ?? {};
  let registry = withPalette(emptyRegistry(), 'default', { light, dark, highContrast });
  for (const [name, palette] of Object.entries(palettes ?? {})) {
    if (name === 'default')
      fail('palette "default" is "light" and "dark". Give this one another name.');
    registry = withPalette(registry, name, palette);
  }
  const store = createStore(options, registry, createDevice(options, registry.entries));
  const serverSnapshot = memoByObject(() => store.serverSnapshot({}));
  return createRootScope(
    store,
    false,
    () => store.getState().shown,
    () => serverSnapshot(store.getState().registry.entries),
  );
}

/** The options of the instance that a scope belongs to. */
export const optionsOf = (scope: Scope): Behaviour => scope.store.options;
