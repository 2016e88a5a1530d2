import type { Context } from 'react';
import { memoByObject } from '../core/base/memo';
import type { Tokens } from '../core/base/values';
import type { Scope } from '../core/store/scope';
import type { Store } from '../core/store/store';
import { NO_INSETS, type OwnInputs } from '../sheets/cache/ownInputs';
import type { SharedSheet, SheetFinder } from '../sheets/cache/sharedSheet';
import type { Insets, Sheet } from '../sheets/cache/sheet';
import { readContext } from './context';
import { useSource } from './subscription';

const NO_PROPS = {};

/** Called in a render, and only if the sheet reads insets, so that no other pays for their context. */
const insetsReaderOf = /* @__PURE__ */ memoByObject(
  (store: Store): OwnInputs['insets'] =>
    () =>
      readContext(store.options.insets as Context<Insets | null>) ?? NO_INSETS,
);

/** Insets are 0 on a server, so a sheet that read them is looked up again once it has been hydrated. */
function findInitial(scope: Scope, find: SheetFinder, props: Tokens): SharedSheet {
  let readsInsets = false;
  const shared = find(scope, { props, insets: () => ((readsInsets = true), NO_INSETS) }, true);
  const get = (isInitial: boolean) => (isInitial ? shared.get(true) : undefined);
  return readsInsets ? { ...shared, get } : shared;
}

export function useSheet(scope: Scope, find: SheetFinder, given?: object): Sheet {
  const props = (given ?? NO_PROPS) as Tokens;
  return useSource(scope, (isInitial) =>
    isInitial
      ? findInitial(scope, find, props)
      : find(scope, { props, insets: insetsReaderOf(scope.store) }, false),
  )!;
}
