// React Native's tools need a newer Node, but building, packing and installing Livery, and its
// command, must not. The checks do those on the Node 20 of the PATH, which the newer one only shadows.
import { spawnSync } from 'node:child_process';
import path from 'node:path';

const versionIn = (folder) =>
  spawnSync(path.join(folder, 'node'), ['--version'], { encoding: 'utf8' }).stdout ?? '';

const folders = process.env.PATH.split(path.delimiter);
const folder = folders.find((one) => versionIn(one).startsWith('v20.'));
if (!folder)
  console.log(`There is no Node 20 on the PATH, so ${process.version} stands in for it.`);

/** A `PATH` on which `node` is Node 20, where the machine has it. */
export const node20Path = (folder ? [folder, ...folders] : folders).join(path.delimiter);
