const CAPACITY = 500;

type Node<Value> = Map<unknown, Node<Value>> & { value?: Value };

/** Results of a pure function. Only the parts of its input that it read tell them apart. */
export interface ReadCache<Input, Key, Value, More = never> {
  get(input: Input, more?: More): Value | undefined;
  set(input: Input, keys: readonly Key[], value: Value, more?: More): void;
  clear(): void;
}

export function createReadCache<Input, Key, Value, More = never>(
  partOf: (input: Input, key: Key, more?: More) => unknown,
): ReadCache<Input, Key, Value, More> {
  // One tree for each list of keys: a function with branches reads different parts on each.
  let trees: { keys: readonly Key[]; root: Node<Value> }[] = [];
  let size = 0;
  const clear = () => {
    trees = [];
    size = 0;
  };
  return {
    clear,
    get(input, more) {
      for (let i = 0; i < trees.length; i++) {
        const { keys, root } = trees[i]!;
        let node: Node<Value> | undefined = root;
        for (let k = 0; node && k < keys.length; k++)
          node = node.get(partOf(input, keys[k]!, more));
        if (node) return node.value;
      }
    },
    set(input, keys, value, more) {
      if (size >= CAPACITY) clear();
      size++;
      let tree = trees.find(
        (one) => one.keys.length === keys.length && one.keys.every((key, i) => key === keys[i]),
      );
      if (!tree) trees.push((tree = { keys, root: new Map() }));
      let node = tree.root;
      for (const key of keys) {
        const part = partOf(input, key, more);
        if (!node.has(part)) node.set(part, new Map());
        node = node.get(part)!;
      }
      node.value = value;
    },
  };
}
