import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { root, sourceOf } from './project.mjs';

/** The type declarations, made file by file, so that no peer's types need be installed. */
export function buildDeclarations(entryPoints) {
  const files = new Map();
  const source = path.join(root, 'src');
  const add = (stem) => {
    const file = ['.ts', '.tsx', '/index.ts']
      .map((ending) => stem + ending)
      .find((candidate) => fs.existsSync(path.join(source, candidate)));
    const name = `types/${file?.replace(/\.tsx?$/, '.d.ts')}`;
    if (!file || files.has(name)) return file;
    const text = fs.readFileSync(path.join(source, file), 'utf8');
    const { outputText, diagnostics } = ts.transpileDeclaration(text, {
      fileName: file,
      compilerOptions: { stripInternal: true },
    });
    for (const { messageText } of diagnostics) {
      throw new Error(`src/${file}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
    }
    files.set(name, outputText);
    for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
      if (fileName.startsWith('.')) add(path.posix.join(path.posix.dirname(file), fileName));
    }
    return file;
  };
  for (const entry of entryPoints) {
    const file = add(sourceOf(entry))?.replace(/\.tsx?$/, '.js');
    if (file && entry !== 'tokens')
      files.set(`types/${entry}.d.mts`, `export * from './${file}';\n`);
  }
  return files;
}
