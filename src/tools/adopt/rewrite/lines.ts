// Edits that must know where lines begin and end.
import type * as t from '@babel/types';
import type { Module } from '../read/model';
import type { Edits, Range } from './edits';

export function lineStart(text: string, position: number): number {
  const start = position ? text.lastIndexOf('\n', position - 1) + 1 : 0;
  return start === 0 && text.startsWith('\ufeff') ? 1 : start;
}

export const indentAt = (text: string, position: number): string =>
  /^[ \t]*/.exec(text.slice(lineStart(text, position), position + 1))![0];

export const startsItsLine = (text: string, position: number): boolean =>
  !text.slice(lineStart(text, position), position).trim();

function matchAt(pattern: RegExp, text: string, position: number) {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0];
}

/** Where the line ends, if only space and comments follow `position` on it. */
export function endOfLine(text: string, position: number): number | undefined {
  const rest = matchAt(/(?:[ \t]|\/\*.*?\*\/)*(?:\/\/.*)?(?=\r?\n|$)/y, text, position);
  return rest === undefined ? undefined : position + rest.length;
}

/** Removes a range, and its line too if nothing else is on it. */
export function removeLine(edits: Edits, text: string, { start, end }: Range): void {
  const rest = matchAt(/[ \t]*(?:\r?\n|$)/y, text, end!);
  if (rest === undefined || !startsItsLine(text, start!)) {
    return edits.replace({ start, end: end! + matchAt(/[ \t]*/y, text, end!)!.length }, '');
  }
  const from = lineStart(text, start!);
  const to = end! + rest.length;
  // A paragraph that goes takes one of the empty lines around it along.
  const gap = /\n\r?\n$/.test(text.slice(Math.max(0, from - 3), from))
    ? matchAt(/\r?\n/y, text, to)
    : '';
  edits.replace({ start: from, end: to + (gap?.length ?? 0) }, '');
}

/** Removes some items of a list, though not all, with their commas. */
export function removeItems(
  edits: Edits,
  text: string,
  items: readonly t.Node[],
  isGone: (item: t.Node) => boolean,
): void {
  const lastKept = items.findLastIndex((item) => !isGone(item));
  for (const [index, item] of items.entries()) {
    if (!isGone(item)) continue;
    const end = item.end! + (matchAt(/\s*,/y, text, item.end!)?.length ?? 0);
    const hasItsLine = startsItsLine(text, item.start!) && endOfLine(text, end) !== undefined;
    if (index < lastKept || hasItsLine) removeLine(edits, text, { start: item.start, end });
    else {
      const comma = /,\s*$/.exec(text.slice(items[index - 1]!.end!, item.start!))?.[0] ?? '';
      edits.replace({ start: item.start! - comma.length, end: item.end }, '');
    }
  }
}

/** What parts the items of a list, going by the one at `position`: a new line if it has its own, else a space. */
export const gapBefore = (text: string, position: number): string =>
  startsItsLine(text, position)
    ? (text.includes('\r\n') ? '\r\n' : '\n') + indentAt(text, position)
    : ' ';

/** Where the comments begin that stand directly above a statement, and so belong to it. */
export function startOfComments({ comments, text }: Module, statement: t.Node): number {
  return comments.reduceRight((start, comment) => {
    const isAbove =
      comment.end! <= start && /^[ \t]*\r?\n[ \t]*$/.test(text.slice(comment.end!, start));
    return isAbove && startsItsLine(text, comment.start!) ? comment.start! : start;
  }, statement.start!);
}
