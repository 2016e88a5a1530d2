import { ownValue, type OwnInputs, type OwnKey } from './ownInputs';

/** An item is filed under the keys that were read, each with the value that it had. */
export interface Item {
  readonly reads: readonly (readonly [OwnKey, unknown])[];
}

/** A factory with branches reads other keys on each, so a node can go on by more than one. */
interface Node<One> {
  item?: One;
  branches: { key: OwnKey; nodes: Map<unknown, Node<One>> }[];
}

/** The one cache of a factory. */
export interface SheetCache<One extends Item> {
  /** The first answer from an item whose reads these inputs agree with. */
  find<Answer>(inputs: OwnInputs, ask: (item: One) => Answer | undefined): Answer | undefined;
  /** Adds an item, or says that the last mounted component has let go of one. */
  addUnused(item: One): void;
  /** Keeps an item until then. One that was dropped before its render was committed comes back. */
  addUsed(item: One): void;
}

function find<One, Answer>(
  { item, branches }: Node<One>,
  inputs: OwnInputs,
  ask: (item: One) => Answer | undefined,
): Answer | undefined {
  let answer = item && ask(item);
  for (let i = 0; !answer && i < branches.length; i++) {
    const { key, nodes } = branches[i]!;
    const next = nodes.get(ownValue(key, inputs));
    answer = next && find(next, inputs, ask);
  }
  return answer;
}

/** Changes the node at the end of `reads`, and takes away whatever that leaves empty. */
function edit<One>(node: Node<One>, reads: Item['reads'], change: (end: Node<One>) => void) {
  if (!reads[0]) return change(node);
  const [key, value] = reads[0];
  let branch = node.branches.find((one) => one.key === key);
  if (!branch) node.branches.push((branch = { key, nodes: new Map() }));
  const next = branch.nodes.get(value) ?? { branches: [] };
  edit(next, reads.slice(1), change);
  if (next.item || next.branches.length) branch.nodes.set(value, next);
  else branch.nodes.delete(value);
  if (!branch.nodes.size) node.branches.splice(node.branches.indexOf(branch), 1);
}

/** `mostUnused` items stay while no mounted component uses them. */
export function createSheetCache<One extends Item>(mostUnused: number): SheetCache<One> {
  const root: Node<One> = { branches: [] };
  const unused = new Set<One>();
  const put = (item: One) => edit(root, item.reads, (end) => (end.item = item));
  return {
    find: (inputs, ask) => find(root, inputs, ask),
    addUsed(item) {
      if (!unused.delete(item)) put(item);
    },
    addUnused(item) {
      put(item);
      if (unused.add(item).size <= mostUnused) return;
      const [oldest] = unused;
      unused.delete(oldest!);
      edit(root, oldest!.reads, (end) => delete end.item);
    },
  };
}
