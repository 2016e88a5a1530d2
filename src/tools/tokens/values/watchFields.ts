import { isObject } from '../../collections';

export interface Watched {
  /** Stands in for the value, and notes which of its fields are read. */
  readonly value: unknown;
  /** Each field, at any depth, that nothing has read, with the keys that lead to it. */
  unread(): { keys: string[]; value: unknown }[];
}

/** Lets a converter read what it knows of a composite value, with no way to drop the rest unseen. */
export function watchFields(whole: unknown): Watched {
  const unread = new Map<string, { keys: string[]; value: unknown }>();

  function watch(value: unknown, keys: string[]): unknown {
    if (Array.isArray(value)) return value.map((item, index) => watch(item, [...keys, `${index}`]));
    if (!isObject(value)) return value;
    const idOf = (key: string) => [...keys, key].join('\n');
    const members = Object.entries(value).map(([key, member]) => {
      unread.set(idOf(key), { keys: [...keys, key], value: member });
      return [key, watch(member, [...keys, key])];
    });
    return new Proxy(Object.fromEntries(members), {
      get(target, key) {
        if (typeof key === 'string') unread.delete(idOf(key));
        return target[key];
      },
    });
  }

  const isOutermost = ({ keys }: { keys: string[] }) =>
    keys.every((_, length) => !length || !unread.has(keys.slice(0, length).join('\n')));
  return { value: watch(whole, []), unread: () => [...unread.values()].filter(isOutermost) };
}
