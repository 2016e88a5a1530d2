/** Remembers a function's result for as long as its argument lives. */
export function memoByObject<Key extends object, Value extends object>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => {
    let value = results.get(key);
    if (!value) results.set(key, (value = compute(key)));
    return value;
  };
}
