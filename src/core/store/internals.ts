import { fail, quote } from '../base/errors';
import type { Scope } from './scope';
import type { Store } from './store';

/** The key under which an instance keeps what other entry points need of it. Not public. */
export const INTERNALS: unique symbol = Symbol.for('livery.internals');

export interface Internals {
  store: Store;
  useScope(): Scope;
}

export function internalsOf(theming: unknown): Internals {
  return (
    (theming as { [INTERNALS]?: Internals } | undefined)?.[INTERNALS] ??
    fail(`${quote(theming)} is not an instance. Pass the whole result of createTheming().`)
  );
}
