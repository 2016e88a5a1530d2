import type * as t from '@babel/types';
import type { FileEditor } from './fileEditor';
import { endOfLine, indentAt, startsItsLine } from './lines';

/** An expression with the parentheses around it. */
export function withParentheses(node: t.Node, text: string): { start: number; end: number } {
  const start = node.extra?.parenStart as number | undefined;
  if (start === undefined) return { start: node.start!, end: node.end! };
  const withoutComments = (code: string) =>
    code.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => ' '.repeat(comment.length));
  const count = withoutComments(text.slice(start, node.start!)).split('(').length - 1;
  const closing = new RegExp(`(?:(?:\\s|//.*|/\\*[^]*?\\*/)*\\)){${count}}`, 'y');
  closing.lastIndex = node.end!;
  return { start, end: node.end! + closing.exec(text)![0].length };
}

/** Puts statements at the top of a function, and so above any early return. */
export function prependToBody(
  fn: t.Function,
  statements: readonly string[],
  { edits, module, style }: FileEditor,
): void {
  const { text } = module;
  const { newline, semicolon, step } = style;
  const outer = indentAt(text, fn.start!);
  const linesAt = (indent: string) =>
    statements.map((statement) => newline + indent + statement + semicolon).join('');

  if (fn.body.type === 'BlockStatement') {
    const first = fn.body.body[0];
    const top = fn.body.directives.at(-1)?.end ?? fn.body.start! + 1;
    const lineEnd = endOfLine(text, top);
    if (lineEnd === undefined)
      return edits.after(top, statements.map((statement) => ` ${statement};`).join(''));
    return edits.after(lineEnd, linesAt(first ? indentAt(text, first.start!) : outer + step));
  }

  const body = withParentheses(fn.body, text);
  const opening = `{${linesAt(outer + step)}`;
  if (startsItsLine(text, body.start)) {
    // It is on a line of its own below the arrow, and so is indented already.
    edits.after(text.lastIndexOf('=>', body.start) + 2, ` ${opening}`);
    edits.before(body.start, 'return ');
  } else {
    edits.indent(body);
    edits.before(body.start, `${opening}${newline}${outer}${step}return `);
  }
  edits.after(body.end, `${semicolon}${newline}${outer}}`);
}
