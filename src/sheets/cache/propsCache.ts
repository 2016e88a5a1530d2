import type { Tokens } from '../../core/base/values';

/** Stands for "which props there are", read by a factory that spreads or lists them. */
const PROP_NAMES = '\0names';
const CAPACITY = 500;

type Node<Value> = Map<unknown, Node<Value>> & { value?: Value };

/** Values keyed on only those props that were read in making them. */
export interface PropsCache<Value> {
  get(props: Tokens): Value | undefined;
  set(props: Tokens, keys: readonly string[], value: Value): void;
  clear(): void;
}

const valueOf = (props: Tokens, key: string) =>
  key === PROP_NAMES ? Object.keys(props).join() : props[key];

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

export function createPropsCache<Value>(): PropsCache<Value> {
  // One tree for each list of keys: a factory with branches reads different props on each.
  let trees: { keys: readonly string[]; root: Node<Value> }[] = [];
  let size = 0;
  const clear = () => {
    trees = [];
    size = 0;
  };
  return {
    clear,
    get(props) {
      for (let i = 0; i < trees.length; i++) {
        const { keys, root } = trees[i]!;
        let node: Node<Value> | undefined = root;
        for (let k = 0; node && k < keys.length; k++) node = node.get(valueOf(props, keys[k]!));
        if (node) return node.value;
      }
    },
    set(props, keys, value) {
      if (size >= CAPACITY) clear();
      size++;
      let tree = trees.find((one) => one.keys.join() === keys.join());
      if (!tree) trees.push((tree = { keys, root: new Map() }));
      let node = tree.root;
      for (const key of keys) {
        const prop = valueOf(props, key);
        if (!node.has(prop)) node.set(prop, new Map());
        node = node.get(prop)!;
      }
      node.value = value;
    },
  };
}
