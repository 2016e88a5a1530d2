/** Parses a style sheet, and refuses the faults that PostCSS lets through. */
import type { AtRule, Container, CssSyntaxError, Declaration, Root } from 'postcss';
import parse from 'postcss/lib/parse';
import { fail } from '../../../core/base/errors';
import type { Document } from '../read/reader';

export function parseSheet({ text, file }: Document): Root {
  try {
    // PostCSS counts lines by \n alone, and takes a pasted no-break space for part of a name.
    const plain = text.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
    // It would also open any source map that the sheet names.
    return parse(plain, { map: false }) as Root;
  } catch (error) {
    const { line, column, reason } = error as CssSyntaxError;
    if (!reason) throw error;
    return fail(`${file}:${line}:${column}: not valid CSS: ${reason.slice(0, 100)}.`);
  }
}

export const placeOf = (file: string, { source }: Container | Declaration): string =>
  `${file}:${source?.start?.line}:${source?.start?.column}`;

/** PostCSS lets an at-rule that is not closed swallow the rules after it. */
export function checkEnd(node: AtRule, file: string): void {
  const hasSwallowed = node.nodes
    ? node.name === 'import'
    : node.params.replace(/"[^"]*"|'[^']*'/g, '').includes('{');
  if (hasSwallowed)
    fail(
      `${placeOf(file, node)}: not valid CSS: @${node.name} lacks a closing bracket or a semicolon.`,
    );
}

export function textOf(node: Declaration, file: string): string {
  const text = node.value
    .replace(/\/\*[^]*?\*\//g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
  if (/;|\s--[\w-]+ ?:/.test(text.replace(/"[^"]*"|'[^']*'|url\([^)]*\)/g, ''))) {
    fail(`${placeOf(file, node)}: not valid CSS: a semicolon is missing after ${node.prop}.`);
  }
  return text;
}
