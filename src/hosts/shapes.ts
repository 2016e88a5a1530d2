// A wrapper is tried once for each shape of props or style: the same names, with alike values.

/** A node of a tree, reached by the names and values of one shape in turn. */
export interface Shape {
  /** Whether the wrapper hands this shape on unchanged. Unknown until it has been tried. */
  isLeftAlone?: boolean;
  next?: Map<string, Branches>;
}

interface Branches {
  byValue: Map<unknown, Shape>;
  byKind: Map<string, Shape>;
}

/** Up to this many values of one name are each tried. A name with more is free text or a size. */
const MAX_VALUES = 32;
const MAX_SHAPES = 2000;

function kindOf(value: unknown) {
  if (typeof value === 'number') return `number ${Math.sign(value)}`;
  if (value === null || typeof value === 'boolean' || value === '') return `${value}`;
  return Array.isArray(value) ? 'array' : typeof value;
}

export interface Shapes {
  /** The shape with no names. */
  root: Shape;
  /** The shape that has one more name. */
  extend(shape: Shape, name: string, value: unknown): Shape;
}

export function createShapes(): Shapes {
  const root: Shape = {};
  let count = 0;

  function add<Key>(branch: Map<Key, Shape>, key: Key) {
    // Forgetting costs only the time to try the wrapper again.
    if (++count % MAX_SHAPES === 0) root.next = undefined;
    const shape: Shape = {};
    branch.set(key, shape);
    return shape;
  }

  function extend(shape: Shape, name: string, value: unknown) {
    let branches = (shape.next ??= new Map<string, Branches>()).get(name);
    if (!branches) shape.next.set(name, (branches = { byValue: new Map(), byKind: new Map() }));
    const { byValue, byKind } = branches;
    if (typeof value === 'string' || typeof value === 'number') {
      const known = byValue.get(value);
      if (known) return known;
      if (byValue.size < MAX_VALUES) return add(byValue, value);
    }
    const kind = kindOf(value);
    return byKind.get(kind) ?? add(byKind, kind);
  }

  return { root, extend };
}
