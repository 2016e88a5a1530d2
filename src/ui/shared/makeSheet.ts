import type { ImageStyle, TextStyle, ViewStyle } from 'react-native';
import type { Snapshot } from '../../core/store/snapshot';
import type { Look, ThemeEntry } from '../../core/themes/look';
import { memoByObject } from '../../core/base/memo';
import type { Scope } from '../../core/store/scope';
import type { StandardTheme } from '../../core/themes/standardTheme';
import { sheets } from '../../platform/sheets';
import { useSheet } from '../../react/useSheet';
import { standardThemeIn } from '../../standard/useStandardTheme';
import { finderFor, type SheetFinder } from '../../sheets/cache/sharedSheet';
import type { Factory } from '../../sheets/cache/sheet';
import { memoRecent } from './memoRecent';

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

export type StandardFactory<Props, Sheet> = (
  theme: StandardTheme,
  props: Props,
  look: Look,
) => Sheet;

/** A scope as sheets see it: with the standard theme in place of each of the app's themes. */
export const onStandardTheme: (scope: Scope) => Scope = /* @__PURE__ */ memoByObject(
  (scope: Scope) => {
    const convert = memoByObject(({ theme, look }: ThemeEntry) => ({
      look,
      theme: standardThemeIn(scope, theme, look),
    }));
    const view = memoRecent((snapshot: Snapshot) => ({
      ...snapshot,
      entry: convert(snapshot.entry),
    }));
    return {
      ...scope,
      now: () => view(scope.now()),
      initial: () => view(scope.initial()),
      patch: (entry: ThemeEntry) => convert(scope.patch(entry)),
    };
  },
);

/** The sheet cache knows nothing of a theme's type. `onStandardTheme` is what makes this one hold. */
export const standardFinder = <Props>(
  scope: Scope,
  factory: StandardFactory<Props, object>,
): SheetFinder => finderFor(scope.store, sheets, factory as Factory);

/** `makeStyles` on the standard theme, for a scope of any instance. */
export function makeSheet<Props extends object, Sheet extends object>(
  factory: StandardFactory<Props, Sheet>,
): SheetHook<Props, Sheet> {
  return function useStandardSheet(scope, props) {
    return useSheet(onStandardTheme(scope), standardFinder(scope, factory), props) as Styles<Sheet>;
  };
}
