import { fail } from '../../core/base/errors';
import type { Plan } from './plan';
import { keepFormatted } from './prettier';
import { isInside } from './read/files';
import type { Progress } from './read/readApp';
import { checkSyntax, saveAll, uncommitted } from './save';

export { planAdoption } from './plan';

const MAX_LISTED = 5;

export function checkWritable({ root, folders, files, clash }: Plan, isForced: boolean): void {
  if (!files.size) return;
  if (clash) fail(clash);
  const outside = [...files.keys()].filter(
    (file) => !folders.some((folder) => isInside(file, folder)),
  );
  const changed = isForced ? [] : uncommitted(root, [...folders, ...outside]);
  if (!changed.length) return;
  const names =
    changed.slice(0, MAX_LISTED).join(', ') + (changed.length > MAX_LISTED ? ' and more' : '');
  fail(
    `git shows uncommitted changes in ${names}. Commit them, so that you can review and undo this, or pass --force.`,
  );
}

/** Writes the plan's files. Returns a warning, if there is one. */
export async function carryOut(
  { root, files }: Plan,
  onProgress: Progress,
): Promise<string | undefined> {
  checkSyntax(files);
  const failure = await keepFormatted(files, root, onProgress);
  saveAll(files);
  return failure && `Prettier failed, so some files may need formatting: ${failure.message}`;
}
