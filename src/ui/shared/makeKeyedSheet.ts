import type { Tokens } from '../../core/base/values';
import type { Scope } from '../../core/store/scope';
import { useSource } from '../../react/subscription';
import { NO_INSETS } from '../../sheets/cache/ownInputs';
import type { SharedSheet } from '../../sheets/cache/sharedSheet';
import { onStandardTheme, standardFinder, type StandardFactory } from './makeSheet';
import { memoRecent } from './memoRecent';

/**
 * A quicker `makeSheet`, for what apps mount by the thousand. It finds a sheet's hook by the
 * identity of `key`, which must never change, and which the factory gets as its props.
 */
export function makeKeyedSheet<Key extends object, Sheet extends object>(
  factory: StandardFactory<Key, Sheet>,
): (scope: Scope) => (key: Key) => () => Sheet {
  return memoRecent((scope: Scope) =>
    memoRecent((key: Key) => {
      const inputs = { props: key as Tokens, insets: () => NO_INSETS };
      let shared: SharedSheet | undefined;
      const find = (isInitial: boolean) =>
        shared?.find(isInitial)
          ? shared
          : (shared = standardFinder(scope, factory)(onStandardTheme(scope), inputs, isInitial));
      return function useKeyedSheet() {
        return useSource(scope, find) as Sheet;
      };
    }),
  );
}
