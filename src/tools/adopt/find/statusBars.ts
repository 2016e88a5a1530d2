import type * as t from '@babel/types';
import type { Module } from '../read/model';
import { keyOf, nameOf, parentOf, takerOf } from '../read/syntax';
import { packageOf } from '../read/values';

export interface StatusBarStyle {
  readonly node: t.Node;
  /** What it is now, and what it must be in the dark. */
  readonly light: string;
  readonly dark: string;
}

/** What takes the value of `node`, past any conditions that pick it. */
function takerPastConditions(node: t.Node): t.Node {
  const taker = takerOf(node);
  return /^(Conditional|Logical)Expression$/.test(taker.type) ? takerPastConditions(taker) : taker;
}

/** A bare `dark` could mean anything, so it counts only where Expo or React Navigation takes it. */
function takesBareStyle(taker: t.Node) {
  if (taker.type !== 'JSXAttribute') return keyOf(taker) === 'statusBarStyle';
  const { name } = parentOf(taker) as t.JSXOpeningElement;
  return nameOf(taker.name) === 'style' && packageOf(name)?.source === 'expo-status-bar';
}

const TAKES_A_VALUE =
  /^(JSXAttribute|ObjectProperty|CallExpression|AssignmentPattern|VariableDeclarator)$/;

/** Styles with dark icons. Light icons stand on a dark fill, which stays dark. */
export function darkStatusBarsIn({ nodes }: Module): StatusBarStyle[] {
  return nodes.strings.flatMap((node) => {
    const light = node.type === 'StringLiteral' ? node.value : '';
    if (light !== 'dark' && light !== 'dark-content') return [];
    const taker = takerPastConditions(node);
    const isKey = 'key' in taker && taker.key === node;
    const isStyle = light === 'dark' ? takesBareStyle(taker) : TAKES_A_VALUE.test(taker.type);
    return isStyle && !isKey ? { node, light, dark: light.replace('dark', 'light') } : [];
  });
}
