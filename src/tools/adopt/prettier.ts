// Keeps formatted files formatted, with the app's own Prettier.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Progress } from './read/readApp';

/** What Prettier 2 and 3 share. Some of it is async in one of them only. */
interface Prettier {
  resolveConfig(file: string, options: object): Promise<object | null>;
  format(text: string, options: object): string | Promise<string>;
}

function prettierOf(root: string): Prettier | undefined {
  try {
    return createRequire(path.join(root, 'package.json'))('prettier');
  } catch {
    return undefined;
  }
}

/** Formats those files that were formatted before. Returns the error, if Prettier failed on any. */
export async function keepFormatted(
  files: Map<string, string>,
  root: string,
  onProgress: Progress,
): Promise<Error | undefined> {
  const prettier = prettierOf(root);
  if (!prettier) return undefined;
  let failure: Error | undefined;
  for (const [index, [file, text]] of [...files].entries()) {
    onProgress('Formatting', index + 1, files.size);
    try {
      const options = {
        ...(await prettier.resolveConfig(file, { editorconfig: true })),
        filepath: file,
      };
      const before = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
      if ((await prettier.format(before, options)) === before)
        files.set(file, await prettier.format(text, options));
    } catch (error) {
      failure ??= error as Error;
    }
  }
  return failure;
}
