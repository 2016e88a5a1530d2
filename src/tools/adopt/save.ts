// Writes all the files or none.
import fs from 'node:fs';
import path from 'node:path';
import { fail } from '../../core/base/errors';
import { relativePath } from './read/files';
import { git } from './read/git';
import { parseSource } from './read/parse';

/** The files among `paths`, or inside them, that git shows as changed or new. None outside a repository. */
export function uncommitted(root: string, paths: readonly string[]): string[] {
  const status = git(root, [
    '--literal-pathspecs',
    'status',
    '--porcelain',
    '--untracked-files=normal',
    '--',
    ...paths,
  ]);
  return status
    ? status
        .trimEnd()
        .split('\n')
        .map((line) => line.slice(3))
    : [];
}

export function checkSyntax(files: ReadonlyMap<string, string>): void {
  for (const [file, text] of files) {
    try {
      if (!file.endsWith('.json')) parseSource(file, text);
    } catch (error) {
      fail(
        `the new text of ${relativePath('.', file)} would not parse: ${(error as Error).message}. That is a fault in this command, and no file was changed. A comment livery-keep above the statement leaves it out.`,
      );
    }
  }
}

/**
 * Each new text is written beside its file first, so that a full disk or a closed folder stops the
 * command before any file has changed. If a rename fails after that, the earlier ones are undone.
 */
export function saveAll(files: ReadonlyMap<string, string>): void {
  const draftOf = (file: string) =>
    path.join(path.dirname(file), `.${path.basename(file)}.${process.pid}.tmp`);
  const undo: (() => void)[] = [];
  let current = '';
  try {
    for (const [file, text] of files) {
      current = file;
      const made = fs.mkdirSync(path.dirname(file), { recursive: true });
      undo.push(() => fs.rmSync(made ?? draftOf(file), { force: true, recursive: true }));
      const mode = fs.statSync(file, { throwIfNoEntry: false })?.mode;
      if (mode !== undefined) fs.accessSync(file, fs.constants.W_OK);
      fs.writeFileSync(draftOf(file), text, { mode });
    }
    for (const file of files.keys()) {
      current = file;
      const before = fs.existsSync(file) ? fs.readFileSync(file) : undefined;
      fs.renameSync(draftOf(file), file);
      undo.push(() => (before ? fs.writeFileSync(file, before) : fs.rmSync(file)));
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    fail(
      `cannot write ${relativePath('.', current)} (${(error as NodeJS.ErrnoException).code}). Every file is left as it was.`,
    );
  }
}
