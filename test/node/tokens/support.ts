import { transformSync } from 'esbuild';
import { importTokens, type ImportOptions, type TokenNote } from 'react-native-livery/tokens';
import { writeFiles, type Files } from '../../support/tokenFiles';

export { color, token, writeFiles } from '../../support/tokenFiles';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the shape comes from the input
export type Loose = any;

const byPath = (notes: readonly TokenNote[]) =>
  Object.fromEntries(notes.map(({ path, reason }) => [path, reason]));

export function importPath(input: string | string[], options?: ImportOptions) {
  const { theme, skipped, warnings, decisions, code } = importTokens(input, options);
  return {
    theme: theme as Loose,
    skipped: byPath(skipped),
    warnings: byPath(warnings),
    said: decisions.join('\n'),
    code,
  };
}

export const importFiles = (files: Files, options?: ImportOptions) =>
  importPath(writeFiles(files), options);

export const importJson = (json: Files[string], options?: ImportOptions) =>
  importFiles({ 'tokens.json': json }, options);

export const importCss = (css: string, options?: ImportOptions) =>
  importFiles({ 'global.css': css }, options);

/** The default export of a generated module. */
export function evaluate(code: string): Loose {
  const module = { exports: {} as Loose };
  new Function('module', transformSync(code, { loader: 'ts', format: 'cjs' }).code)(module);
  return module.exports.default;
}
