/** The map's value for `key`, made and stored on first use. */
export function obtain<Key, Value>(
  map: Map<Key, Value>,
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Value;
}

export const unique = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)];

export const toArray = <Item>(value: Item | readonly Item[]): readonly Item[] =>
  Array.isArray(value) ? value : [value as Item];

/** Parsed JSON that is neither an array nor a scalar. */
export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A copy of an array or object, with each member passed through `change`. */
export function mapMembers(value: object, change: (member: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((member) => change(member));
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, change(member)]));
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) obtain(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** Of those that are as common, the first. */
export const mostCommon = <Item>(items: Iterable<Item>): Item | undefined =>
  [...groupBy(items, (item) => item).values()].sort((a, b) => b.length - a.length)[0]?.[0];
