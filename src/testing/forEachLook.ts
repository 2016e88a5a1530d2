import { internalsOf } from '../core/store/internals';
import type { ThemeState } from '../core/store/snapshot';
import type { Look } from '../core/themes/look';
import type { Setting } from '../core/themes/settings';

interface Instance<Theme, Name extends string, Preference> {
  getState(): Omit<ThemeState<Theme, Name>, 'preference'> & { preference: Preference };
}

export interface ForEachLookOptions {
  /** Visits each look under every combination of the booleans and the settings with `values`. */
  settings?: boolean;
}

const combinationsOf = (settings: readonly Setting[]) =>
  settings.reduce(
    (all, { name, values }) =>
      all.flatMap((one) => values?.map((value) => ({ ...one, [name]: value })) ?? one),
    [{}],
  );

/**
 * Calls `visit` once for each theme of an instance, with the instance switched to that look, and
 * then switches it back. Nothing is stored or animated. If `visit` is async, await the result.
 */
export function forEachLook<
  Theme,
  Name extends string,
  Result,
  Preference extends { settings?: unknown } = { settings?: unknown },
>(
  theming: Instance<Theme, Name, Preference>,
  visit: (look: Look<Name>, theme: Theme, settings: Preference['settings']) => Result,
  options?: ForEachLookOptions,
): Result extends PromiseLike<unknown> ? Promise<void> : void {
  const { store } = internalsOf(theming);
  store.start();
  const { registry } = store.getState();
  const combinations = combinationsOf(options?.settings ? registry.settings : []);
  const remaining = registry.entries.flatMap(({ look: { scheme, palette, contrast } }) =>
    combinations.map((settings) => ({ mode: scheme, palette, contrast, settings })),
  );
  const restore = () => store.dispatch({ type: 'forced' });

  function visitRemaining(): PromiseLike<void> | void {
    for (let preference; (preference = remaining.shift());) {
      store.dispatch({ type: 'forced', preference });
      const { entry, state } = store.getState().shown;
      const result = visit(
        entry.look as Look<Name>,
        entry.theme as Theme,
        state.preference.settings,
      );
      const promise = result as PromiseLike<unknown> | undefined;
      if (typeof promise?.then === 'function') return promise.then(visitRemaining);
    }
  }

  let pending;
  try {
    pending = visitRemaining();
  } finally {
    if (!pending) restore();
  }
  // The compiler cannot follow the conditional return type.
  return (pending && Promise.resolve(pending).finally(restore)) as never;
}
