import { mostCommon } from '../../collections';
import type { Module } from '../read/model';
import { parentOf } from '../read/syntax';

/** How a file is written, so that what is added to it looks the same. */
export interface CodeStyle {
  readonly newline: string;
  /** One step of indentation. */
  readonly step: string;
  readonly semicolon: string;
  quoted(text: string): string;
  braced(items: readonly string[]): string;
}

export function codeStyleOf({ text, program, nodes }: Module): CodeStyle {
  const strings = nodes.strings.filter(
    (node) => node.type === 'StringLiteral' && parentOf(node).type !== 'JSXAttribute',
  );
  const quote = mostCommon(strings.map(({ start }) => text[start!])) ?? "'";
  const statements = program.body.filter(({ type }) => /^(Import|Variable)Declaration$/.test(type));
  const endsWithOne = mostCommon(statements.map(({ end }) => text[end! - 1] === ';')) ?? true;
  const space = /\bimport [^'"]*\{\w/.test(text) && !/\bimport [^'"]*\{ /.test(text) ? '' : ' ';
  return {
    newline: text.includes('\r\n') ? '\r\n' : '\n',
    step: /^\S.*[{([]\r?\n([ \t]+)\S/m.exec(text)?.[1] ?? '  ',
    semicolon: endsWithOne ? ';' : '',
    // JSON escapes all that must be but the single quote.
    quoted: (content) =>
      quote +
      JSON.stringify(content)
        .slice(1, -1)
        .replaceAll("'", quote === "'" ? "\\'" : "'") +
      quote,
    braced: (items) => `{${space}${items.join(', ')}${space}}`,
  };
}
