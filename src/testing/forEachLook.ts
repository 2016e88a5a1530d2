import type { ThemeState } from '../core/store/snapshot';
import { internalsOf } from '../core/store/internals';
import type { Look } from '../core/themes/look';

interface Instance<Theme, Name extends string> {
  getState(): ThemeState<Theme, Name>;
}

/**
 * Calls `visit` once for each theme of an instance, with the instance switched to that look, and
 * then switches it back. Nothing is stored or animated. If `visit` is async, await the result.
 */
export function forEachLook<Theme, Name extends string, Result>(
  theming: Instance<Theme, Name>,
  visit: (look: Look<Name>, theme: Theme) => Result,
): Result extends PromiseLike<unknown> ? Promise<void> : void {
  const { store } = internalsOf(theming);
  store.start();
  const remaining = [...store.getState().registry.entries];
  const restore = () => store.dispatch({ type: 'forced' });

  function visitRemaining(): PromiseLike<void> | void {
    for (let entry; (entry = remaining.shift());) {
      const { scheme, palette, contrast } = entry.look;
      store.dispatch({ type: 'forced', preference: { mode: scheme, palette, contrast } });
      const result = visit(entry.look as Look<Name>, entry.theme as Theme);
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
