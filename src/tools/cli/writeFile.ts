import fs from 'node:fs';
import path from 'node:path';
import { fail } from '../../core/base/errors';

const NEAR_THE_TOP = 500;

/** A file's text, as it was before Git or an editor changed its line ends. Nothing if it is absent. */
export function readExisting(file: string): string | undefined {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) fail(`${file} is not a regular file. Name a file to write.`);
  return (
    stats &&
    fs
      .readFileSync(file, 'utf8')
      .replace(/^\ufeff/, '')
      .replaceAll('\r\n', '\n')
  );
}

/**
 * Replaces a file whole or not at all, and only if it carries `signature`, unless forced.
 * Returns false if it had this text already, in which case a bundler is not woken.
 */
export function writeFile(
  file: string,
  text: string,
  signature: string,
  isForced: boolean,
): boolean {
  const existing = readExisting(file);
  if (existing === text) return false;
  if (existing?.trim() && !existing.slice(0, NEAR_THE_TOP).includes(signature) && !isForced) {
    fail(
      `${file} was not written by this command. Name another file, or pass --force to replace it.`,
    );
  }
  const target = existing === undefined ? file : fs.realpathSync(file);
  const draft = path.join(path.dirname(target), `.${path.basename(target)}.${process.pid}.tmp`);
  try {
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(draft, text, {
      mode: existing === undefined ? undefined : fs.statSync(target).mode,
    });
    fs.renameSync(draft, target);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    fail(`cannot write ${file} (${(error as NodeJS.ErrnoException).code}). It is left as it was.`);
  }
  return true;
}
