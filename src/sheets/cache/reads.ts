// A sheet depends only on what its factory read. Each thing that can be read has a key: a prop's
// name, or a name behind a mark that no prop has.
import { assertOneOf, fail } from '../../core/base/errors';
import type { Tokens } from '../../core/base/values';
import type { Store } from '../../core/store/store';
import type { WindowState } from '../../core/store/viewport';
import type { Look } from '../../core/themes/look';
import { createReadCache, type ReadCache } from './readCache';
import type { Insets, Surroundings } from './sheet';

/** Stands for "which props there are", read by a factory that spreads or lists them. */
export const PROP_NAMES = '\0';
export const WINDOW = '\x01';
export const INSETS = '\x02';
export const BREAKPOINT = '\x01breakpoint';

export const EDGES = ['top', 'right', 'bottom', 'left'] as const;

/** What a factory can read beside its theme and its props. */
export interface Place {
  window?: WindowState;
  insets?: Insets | null;
}

function valueOf(props: Tokens, key: string, place?: Place) {
  // Marks sort before every name. This runs for each prop of each component that renders.
  if (key >= ' ') return props[key];
  const mark = key[0];
  if (mark === INSETS) return place?.insets?.[key.slice(1) as keyof Insets] ?? 0;
  if (mark === WINDOW) return place?.window?.[key.slice(1) as keyof WindowState];
  return mark === PROP_NAMES ? Object.keys(props).join() : props[key];
}

/** Only the props that the factory reads matter: passing others builds no new sheet. */
export type SheetCache<Value> = ReadCache<Tokens, string, Value, Place>;

export const createSheetCache = <Value>(): SheetCache<Value> => createReadCache(valueOf);

/** A view of `props` that tells `onRead` of each key that is read. */
export function watchProps(props: Tokens, onRead: (key: string) => unknown): Tokens {
  return new Proxy(
    { ...props },
    {
      get: (_, key) => (typeof key === 'string' && onRead(key), props[key as string]),
      has: (_, key) => (onRead(PROP_NAMES), key in props),
      ownKeys: (target) => (onRead(PROP_NAMES), Reflect.ownKeys(target)),
    },
  );
}

/** A factory's third argument. Its members about the window are not enumerable. */
export function watchSurroundings(
  look: Look,
  store: Store,
  place: Place,
  onRead: (key: string) => unknown,
): Surroundings {
  const read = (key: string) => (onRead(key), valueOf({}, key, place));
  const group = (mark: string, names: readonly string[]) =>
    names.reduce(
      (all, name) =>
        Object.defineProperty(all, name, { enumerable: true, get: () => read(mark + name) }),
      {},
    );

  function select(values: Tokens) {
    const names = store.getState().registry.breakpoints.map(([name]) => name);
    for (const name in values) assertOneOf('breakpoint', name, names);
    const reached = names.slice(0, names.indexOf(read(BREAKPOINT) as string) + 1);
    return reached.reduce<unknown>(
      (found, name) => (values[name] === undefined ? found : values[name]),
      undefined,
    );
  }

  return new Proxy(look as Surroundings, {
    get(_, key) {
      if (key === 'select') return select;
      if (key === 'breakpoint') return read(BREAKPOINT);
      if (key === 'window') return group(WINDOW, ['width', 'height', 'fontScale']);
      if (key !== 'insets') return look[key as keyof Look];
      if (!store.options.insets) {
        fail('a sheet reads insets. Pass insets: SafeAreaInsetsContext to createTheming.');
      }
      onRead(INSETS);
      return group(INSETS, EDGES);
    },
  });
}
