import { StyleSheet, type TextStyle } from 'react-native';

interface Node {
  type: unknown;
  props: { style?: unknown };
  parent: Node | null;
}

/** The value of a style property on a rendered element, or on the nearest view around it. */
export function painted(start: Node, property: keyof TextStyle): unknown {
  for (let node: Node | null = start; node; node = node.parent) {
    if (typeof node.type !== 'string') continue;
    const value = StyleSheet.flatten(node.props.style as TextStyle)?.[property];
    if (value !== undefined && value !== 'transparent') return value;
  }
  return undefined;
}
