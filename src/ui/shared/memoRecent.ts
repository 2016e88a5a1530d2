import { memoByObject } from '../../core/base/memo';

/** `memoByObject` for a key that is mostly the same as the last, which then needs no look-up. */
export function memoRecent<Key extends object, Value extends object>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const find = memoByObject(compute);
  let lastKey: Key | undefined;
  let lastValue: Value;
  return (key) => {
    if (key !== lastKey) {
      lastValue = find(key);
      lastKey = key;
    }
    return lastValue;
  };
}
