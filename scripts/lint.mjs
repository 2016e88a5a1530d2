// ESLint, Prettier, tsc, the API report and the checks on the packed package. `--fix` runs only the fixers.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ensureNewNode } from './lib/newNode.mjs';
import { manifest, prepare, run } from './lib/project.mjs';

const tool = (name, ...args) =>
  run('npm', ['exec', '--prefix', 'test', '--no', '--', name, ...args]);

await ensureNewNode();
prepare('test');
if (process.argv.includes('--fix')) {
  tool('prettier', '--write', '--log-level=warn', '.');
  tool('eslint', '--fix', '.');
} else {
  tool('eslint', '--max-warnings=0', '.');
  tool('prettier', '--check', '.');
  tool('tsc', '-p', 'tsconfig.json');
  run(process.execPath, ['scripts/api-report.mjs', '--check']);

  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'livery-pack-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true }));
  run('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder]);
  const tarball = path.join(folder, `${manifest.name}-${manifest.version}.tgz`);
  tool('publint', 'run', '--strict', tarball);
  tool('attw', tarball);
}
