import { fail, quote } from '../core/base/errors';
import { memoByObject } from '../core/base/memo';
import { createReporter } from '../core/base/reporter';
import { createRootScope, type Scope } from '../core/store/scope';
import { createStore } from '../core/store/store';
import { checkBreakpoints, createViewport } from '../core/store/viewport';
import type { Palette } from '../core/themes/look';
import { withPalettes } from '../core/themes/registry';
import { checkSettings, type SettingOption } from '../core/themes/settings';
import type { SetAppearance } from '../core/store/device';
import { createDevice } from '../platform/device';
import { onLeave } from '../platform/returning';
import { windowSource } from '../platform/windowSource';
import type { Behaviour } from './options';

export interface EngineOptions extends Palette, Behaviour {
  palettes?: Record<string, Palette>;
  settings?: Record<string, SettingOption>;
  strictKeys?: boolean;
  breakpoints?: Record<string, number>;
}

/** Creates an instance's store, and returns the scope that holds where no provider is above. */
export function createEngine(options: EngineOptions = {}, setAppearance?: SetAppearance): Scope {
  const { light, dark, highContrast, palettes } = options;
  if (palettes?.default)
    fail('palette "default" is "light" and "dark". Give this one another name.');
  const reporter = createReporter(options.onError);
  const own = Object.entries({ light, dark, highContrast }).filter(
    ([, theme]) => theme !== undefined,
  );
  const registry = withPalettes(
    {
      palettes: {},
      entries: [],
      settings: checkSettings(options.settings),
      breakpoints: checkBreakpoints(options.breakpoints),
      hasStrictKeys: options.strictKeys !== false,
      patches: [],
      patched: new WeakMap(),
      onError: reporter.onError,
    },
    [['default', Object.fromEntries(own)], ...Object.entries(palettes ?? {})],
  );
  if (options.insets !== undefined && !options.insets?.Provider) {
    fail(`insets is ${quote(options.insets)}. Pass SafeAreaInsetsContext.`);
  }
  const viewport = createViewport(registry.breakpoints, windowSource);
  const store = createStore(
    options,
    registry,
    createDevice(options, registry.entries, setAppearance),
    viewport,
    reporter,
  );
  // A streak that has not been saved yet must not be lost with the app.
  if (options.settings) onLeave(() => store.dispatch({ type: 'paused' }));
  const onServer = memoByObject(() => store.server.snapshot({}));
  return createRootScope(store, {
    now: () => store.getState().shown,
    initial: () => onServer(store.getState().registry),
  });
}

/** The options of the instance that a scope belongs to. */
export const optionsOf = (scope: Scope): Behaviour => scope.store.options;
