// A callback that reads the theme now must be made again after a switch.
import type * as t from '@babel/types';
import { obtain } from '../../collections';
import { bindingFor } from '../read/links';
import {
  functionAround,
  isCall,
  isFunction,
  isHookName,
  lastNameOf,
  lineage,
  nameOf,
  parentOf,
} from '../read/syntax';
import type { FileEditor } from './fileEditor';
import { gapBefore } from './lines';

/** The list of dependencies of each hook whose callback holds the node. */
function listsAround(node: t.Node) {
  return lineage(node).flatMap((callback) => {
    const call = isFunction(callback) && parentOf(callback);
    if (!call || !isCall(call) || !isHookName(lastNameOf(call.callee))) return [];
    const list = call.arguments.at(-1);
    return list?.type === 'ArrayExpression'
      ? { list, isEffect: /Effect/.test(lastNameOf(call.callee)) }
      : [];
  });
}

const has = (list: t.ArrayExpression, name: string) =>
  list.elements.some((item) => nameOf(item) === name);

export function addDependencies(
  component: t.Function,
  reads: readonly (readonly [t.Node, string])[],
  { edits, module }: FileEditor,
): void {
  const additions = new Map<t.ArrayExpression, Set<string>>();
  const add = (list: t.ArrayExpression, name: string) =>
    has(list, name) || obtain(additions, list, () => new Set()).add(name);

  for (const [node, name] of reads) {
    for (const { list } of listsAround(node)) add(list, name);
    // A colour or a function that was the same in every render did not have to be listed, and now must.
    const value = lineage(node).find(
      (one) => (one === node || isFunction(one)) && functionAround(one) === component,
    );
    const local = value && bindingFor(value);
    for (const { list, isEffect } of local?.references.flatMap(listsAround) ?? []) {
      if (value === node) add(list, local!.name);
      // The function is new in every render, so listing it would undo the memo.
      else if (!isEffect && !has(list, local!.name)) add(list, name);
    }
  }
  for (const [list, names] of additions) {
    const last = list.elements.at(-1);
    const gap = last && gapBefore(module.text, last.start!);
    if (last) edits.after(last.end!, [...names].map((name) => `,${gap}${name}`).join(''));
    else edits.after(list.start! + 1, [...names].join(', '));
  }
}
