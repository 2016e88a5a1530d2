import type { ImageStyle, TextStyle, ViewStyle } from 'react-native';
import type { Look } from '../../core/themes/look';
import { memoByObject } from '../../core/base/memo';
import type { Scope } from '../../core/store/scope';
import type { StandardTheme } from '../../standard/standardTheme';
import { sheets } from '../../platform/sheets';
import { useSheet } from '../../react/useSheet';
import { standardThemeIn } from '../../standard/useStandardTheme';
import type { Factory } from '../../sheets/cache/sheet';

export type Style = ViewStyle & TextStyle & ImageStyle;

/**
 * What a factory may return beside styles. A sheet leaves a list as it is, and renders again only
 * if the list's content differs between looks.
 */
export type Data<Value> = readonly [Value];

type Styles<Sheet> = {
  [Name in keyof Sheet]: NonNullable<Sheet[Name]> extends Data<unknown> ? Sheet[Name] : Style;
};

export type SheetHook<Props, Sheet> = (scope: Scope, props?: Props) => Styles<Sheet>;

type StandardFactory<Props, Sheet> = (theme: StandardTheme, props: Props, look: Look) => Sheet;

/** For each scope, the factory that turns its themes into standard ones and then runs `factory`. */
export const onStandardTheme = <Props>(
  factory: StandardFactory<Props, object>,
): ((scope: Scope) => Factory) =>
  memoByObject(
    (scope: Scope): Factory =>
      (theme, props, look) =>
        factory(standardThemeIn(scope, theme, look), props as Props, look),
  );

/** `makeStyles` on the standard theme, for a scope of any instance. */
export function makeSheet<Props extends object, Sheet extends object>(
  factory: StandardFactory<Props, Sheet>,
): SheetHook<Props, Sheet> {
  const factoryFor = onStandardTheme(factory);
  return function useStandardSheet(scope, props) {
    return useSheet(scope, sheets, factoryFor(scope), props) as never;
  };
}
