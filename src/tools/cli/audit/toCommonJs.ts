import { transform, type Transform } from 'sucrase';
import { parse } from 'sucrase/dist/esm/parser/index.js';

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/i.test(file);

/** Sucrase loses `b` in `export const a = 1, b = 2`, so each name gets a statement of its own. */
function splitExports(source: string, syntax: readonly Transform[]): string {
  const has = (name: Transform) => syntax.includes(name);
  const { tokens } = parse(source, has('jsx'), has('typescript'), has('flow'));
  const code = tokens.filter((token) => !token.isType);
  const texts = code.map(({ start, end }) => source.slice(start, end));
  let [result, copied, depth, exported] = ['', 0, 0, ''];
  texts.forEach((text, index) => {
    if (/^(\$?\{|[([])$/.test(text)) depth++;
    else if (/^[})\]]$/.test(text)) depth--;
    else if (depth) return;
    else if (/^(const|let|var|import|;)$/.test(text))
      exported = texts[index - 1] === 'export' ? text : '';
    else if (text === ',' && exported && texts[index + 2] === '=') {
      result += `${source.slice(copied, code[index]!.start)};export ${exported} `;
      copied = code[index]!.end;
    }
  });
  return result + source.slice(copied);
}

/** Strips types and JSX, and turns imports into `require` calls. Every line stays where it was. */
export function toCommonJs(source: string, file: string): string {
  // In a .ts file, <T> is a type and never an element.
  const jsx: Transform[] = /ts$/i.test(file) ? [] : ['jsx'];
  const syntax: Transform[] = [isTypeScript(file) ? 'typescript' : 'flow', ...jsx];
  return transform(splitExports(source, syntax), {
    transforms: [...syntax, 'imports'],
    jsxRuntime: 'automatic',
    production: true,
    disableESTransforms: true,
  }).code;
}
