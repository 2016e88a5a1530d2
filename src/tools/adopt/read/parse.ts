import { parse, type ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';

export const isTypeScriptFile = (file: string): boolean => /\.[cm]?tsx?$/.test(file);

function pluginsFor(file: string): ParserPlugin[] {
  if (!isTypeScriptFile(file)) return ['flow', 'jsx', 'decorators-legacy', 'exportDefaultFrom'];
  // In a .ts file, `<T>value` is a cast.
  return ['typescript', 'decorators-legacy', ...(file.endsWith('x') ? ['jsx' as const] : [])];
}

/** Throws Babel's error, which has the place in `loc`. */
export const parseSource = (file: string, text: string): t.File =>
  parse(text, {
    sourceType: 'module',
    plugins: pluginsFor(file),
    attachComment: false,
    allowUndeclaredExports: true,
  });
