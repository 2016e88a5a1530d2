// The order of cascade layers, which outranks both specificity and the order of the source.
import { obtain } from '../../collections';

/** For each level of nesting, the layer's place among its siblings. Empty outside any layer. */
export type Layer = readonly number[];

/** Returns the function that gives a layer inside another. A layer's place is that of its first mention. */
export function createLayers(): (outer: Layer, name: string) => Layer {
  const places = new Map<string, number>();
  return (outer, name) =>
    name.split('.').reduce((layer, part) => {
      // Each layer with no name is a new one.
      const key = `${layer} ${part.trim() || places.size}`;
      return [...layer, obtain(places, key, () => places.size)];
    }, outer);
}

/** Below zero if `a` is the weaker. What stands directly in a layer outranks the layers inside it. */
export function compareLayers(a: Layer, b: Layer): number {
  const level = a.findIndex((place, index) => place !== b[index]);
  return level < 0 || level >= b.length ? b.length - a.length : a[level]! - b[level]!;
}
