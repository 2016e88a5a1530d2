import type { Look, Scheme } from '../core/themes/look';
import type { Scope } from '../core/store/scope';
import type { StandardTheme } from '../core/themes/standardTheme';
import { optionsOf } from '../react/engine';
import { useSelection, wholeState } from '../react/useSelection';
import { deriveStandardTheme } from './deriveStandardTheme';
import { useStandardScope } from './useStandardScope';

/** The standard theme for one of a scope's themes, by its instance's `standard` option. */
export const standardThemeIn = (scope: Scope, theme: object, look: Look): StandardTheme =>
  deriveStandardTheme(theme, look, optionsOf(scope));

/** Something made from the nearest standard theme. Re-renders only when its content changes. */
export function useFromStandardTheme<Result>(
  convert: (theme: StandardTheme, scheme: Scheme) => Result,
): Result {
  const scope = useStandardScope();
  return useSelection(scope, wholeState, (state) =>
    convert(standardThemeIn(scope, state.theme, state), state.scheme),
  );
}

/** The nearest theme of any instance, in the standard vocabulary. It needs no provider. */
export function useStandardTheme(): StandardTheme {
  return useFromStandardTheme((theme) => theme);
}
