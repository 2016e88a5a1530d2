import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export type Files = Record<string, string | Buffer | object>;

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** Writes files, objects as JSON, into `folder` or a new temporary one, and returns the folder. */
export function writeFiles(files: Files, folder?: string): string {
  if (!folder) folders.push((folder = fs.mkdtempSync(path.join(os.tmpdir(), 'livery-'))));
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, isRaw ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

export const token = ($type: string, $value: unknown) => ({ $type, $value });
export const color = (value: unknown) => token('color', value);
