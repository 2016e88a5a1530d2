import { isPlain } from '../core/base/values';

let copies: WeakMap<object, object> | undefined;

function copy(value: unknown, parents: unknown[]): unknown {
  if (!value || typeof value !== 'object' || '_isReanimatedSharedValue' in value) return value;
  if (parents.includes(value)) return undefined;
  const inner = (child: unknown) => copy(child, [...parents, value]);
  if (Array.isArray(value)) return value.map(inner);
  if (!isPlain(value)) return undefined;
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, inner(child)]));
}

/**
 * A theme without what cannot cross to the UI thread: React elements, class instances and cycles.
 * It is a copy, since Reanimated locks what it is given; one for each theme, so it crosses once.
 */
export function shareableTheme(theme: object): object {
  copies ??= new WeakMap();
  if (!copies.has(theme)) copies.set(theme, copy(theme, []) as object);
  return copies.get(theme)!;
}
