import type { Tokens } from '../../core/base/values';
import type { Scope } from '../../core/store/scope';
import { sheets } from '../../platform/sheets';
import { sharedSheet } from '../../sheets/cache/sharedSheet';
import { listenTo } from './listenTo';
import { onStandardTheme, standardFactory, type StandardFactory } from './makeSheet';
import { memoRecent } from './memoRecent';

/**
 * A quicker `makeSheet`, for what apps mount by the thousand. It finds a sheet's hook by the
 * identity of `key`, which must never change, and of which the factory must read the same parts in every look.
 * `colorOf` names the colour that the sheet is mainly about, unless that is one of the page's own.
 */
export function makeKeyedSheet<Key extends object, Sheet extends object>(
  factory: StandardFactory<Key, Sheet>,
  colorOf?: (key: Key) => unknown,
): (scope: Scope) => (key: Key) => () => Sheet {
  return memoRecent((scope: Scope) =>
    memoRecent(
      (key: Key) =>
        listenTo(
          sharedSheet(onStandardTheme(scope), standardFactory(factory), key as Tokens, sheets),
          scope,
          colorOf?.(key),
        ) as () => Sheet,
    ),
  );
}
