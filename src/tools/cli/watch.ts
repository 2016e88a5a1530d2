import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { listFiles } from '../tokens/read/reader';
import { painterFor, tell, tellError } from './terminal';

const INTERVAL = 200;

function stampOf(file: string): string {
  try {
    const { mtimeMs, size, ino } = fs.statSync(file);
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return 'absent';
  }
}

function filesIn(input: string): string[] {
  try {
    return listFiles(input);
  } catch {
    return [input];
  }
}

/**
 * Runs `build` now, and again whenever an input or a file that it opened changes. It polls, because
 * change events are lost when an export replaces a whole folder, and on synced and shared drives.
 */
export async function watch(
  inputs: readonly string[],
  build: (onOpen: (file: string) => void) => void,
): Promise<never> {
  for (;;) {
    // Stamped before it is read, so that a change during a run is not missed.
    const stamps = new Map<string, string>();
    const remember = (file: string) => stamps.has(file) || stamps.set(file, stampOf(file));
    inputs.flatMap(filesIn).forEach(remember);
    try {
      build(remember);
    } catch (error) {
      tellError(error);
    }
    tell(painterFor(process.stderr)('dim', 'Watching for changes. Press Ctrl+C to stop.\n'));
    const isChanged = (file: string) => stamps.get(file) !== stampOf(file);
    while (![...stamps.keys(), ...inputs.flatMap(filesIn)].some(isChanged)) await sleep(INTERVAL);
    // Gives an export of several files time to finish.
    await sleep(INTERVAL / 2);
  }
}
