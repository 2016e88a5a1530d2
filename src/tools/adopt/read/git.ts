import { spawnSync } from 'node:child_process';

/** What git prints. Nothing if it fails, as it does outside a repository or where it is not installed. */
export function git(folder: string, args: readonly string[], input?: string): string | undefined {
  const { status, stdout } = spawnSync('git', args, {
    cwd: folder,
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : undefined;
}
