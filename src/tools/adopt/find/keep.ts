import type * as t from '@babel/types';
import { memoByObject } from '../../../core/base/memo';
import type { Module } from '../read/model';
import { lineage, moduleOf } from '../read/syntax';

/** Space and other comments, and the brace that ends a comment among JSX's children. */
const GAP = /(?:\s*\})?(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;

/** Where the code starts that follows each `livery-keep`. */
const keptStarts = /* @__PURE__ */ memoByObject(({ comments, text }: Module) => {
  const starts = new Set<number>();
  for (const { value, end } of comments) {
    if (!/\blivery-keep\b/.test(value)) continue;
    GAP.lastIndex = end!;
    starts.add(end! + GAP.exec(text)![0].length);
  }
  return starts;
});

export function isKept(node: t.Node): boolean {
  const starts = keptStarts(moduleOf(node));
  return (
    starts.size > 0 &&
    lineage(node)
      .slice(0, -1)
      .some(({ start }) => starts.has(start!))
  );
}
