import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles, type Files } from './tokenFiles';

export const installed = path.join(__dirname, '../node_modules');

/** An app that has the built package, and of the test tools only those named in `packages`. */
export function createApp(files: Files = {}, packages: readonly string[] = []) {
  const folder = writeFiles(files);
  const own = path.join(folder, 'node_modules/react-native-livery');
  fs.cpSync(path.join(installed, 'react-native-livery'), own, { recursive: true });
  for (const name of packages) {
    const link = path.join(folder, 'node_modules', name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(installed, name), link, 'junction');
  }
  const bin = path.join(own, 'dist/node/cli.js');
  const { FORCE_COLOR, NO_COLOR, NODE_PATH, ...environment } = process.env;
  return {
    folder,
    bin,
    read: (name: string) => fs.readFileSync(path.join(folder, name), 'utf8'),
    write: (more: Files) => void writeFiles(more, folder),
    run: (args: string | string[], env = {}) =>
      spawnSync(process.execPath, [bin, ...(Array.isArray(args) ? args : args.split(' '))], {
        cwd: folder,
        encoding: 'utf8',
        env: { ...environment, ...env },
      }),
  };
}
