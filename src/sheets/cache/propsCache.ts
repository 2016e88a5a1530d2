import type { Tokens } from '../../core/base/values';
import { createReadCache, type ReadCache } from './readCache';

/** Stands for "which props there are", read by a factory that spreads or lists them. */
const PROP_NAMES = '\0names';

/** Only the props that the factory reads matter: passing others builds no new sheet. */
export type PropsCache<Value> = ReadCache<Tokens, string, Value>;

const valueOf = (props: Tokens, key: string) =>
  key === PROP_NAMES ? Object.keys(props).join() : props[key];

export const createPropsCache = <Value>(): PropsCache<Value> => createReadCache(valueOf);

/** A view of `props` that adds each key that is read to `keys`. */
export function trackReads(props: Tokens, keys: Set<string>): Tokens {
  const noteNames = () => keys.add(PROP_NAMES);
  return new Proxy(
    { ...props },
    {
      get(_, key) {
        if (typeof key === 'string') keys.add(key);
        return props[key as string];
      },
      has: (_, key) => noteNames() && key in props,
      ownKeys: (target) => noteNames() && Reflect.ownKeys(target),
    },
  );
}
