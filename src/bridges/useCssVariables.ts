import { useCallback } from 'react';
import { assertOneOf, fail, quote } from '../core/base/errors';
import { isPlain } from '../core/base/values';
import type { CssVariablesOptions } from '../core/store/options';
import type { ThemeState } from '../core/store/snapshot';
import { themeVariables, type CssVariables } from '../css/themeVariables';
import { optionsOf } from '../react/engine';
import { useSelection } from '../react/useSelection';
import { useStandardScope } from '../standard/useStandardScope';

const themeOf = (state: ThemeState) => state.theme;

/**
 * The nearest theme as CSS custom properties, for NativeWind's `vars()`. The names and values are
 * those that the instance's `cssVariables` publishes, unless `options` says otherwise.
 */
export function useCssVariables(options: CssVariablesOptions = {}): CssVariables {
  if (!isPlain(options as unknown)) {
    fail(`useCssVariables got ${quote(options)}. Pass { channels, prefix }, or nothing.`);
  }
  for (const key in options) assertOneOf('useCssVariables option', key, ['channels', 'prefix']);
  const scope = useStandardScope();
  const published = optionsOf(scope).cssVariables;
  const { prefix, channels } = { ...(typeof published === 'object' && published), ...options };
  const select = useCallback(
    (theme: object) => themeVariables(theme, { prefix, channels }),
    [prefix, channels],
  );
  return useSelection(scope, themeOf, select);
}
