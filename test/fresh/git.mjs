// An install from a git URL, of the last commit.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { manifest, root } from '../../scripts/lib/project.mjs';
import { emptyApp, sh, step } from './workshop.mjs';

await step('Git: it builds on install, brings only React along, and runs', () => {
  const app = emptyApp('git');
  fs.rmSync(path.join(app, 'node_modules'), { recursive: true, force: true });
  const start = Date.now();
  sh(app, 'npm', 'install', '--no-audit', `git+${pathToFileURL(root)}`);
  const seconds = Math.round((Date.now() - start) / 1000);
  const installed = fs
    .readdirSync(path.join(app, 'node_modules'))
    .filter((name) => name[0] !== '.');
  assert.deepEqual(installed, ['react', manifest.name]);
  const code = `require('${manifest.name}').createTheming({ dark: {} }).getState().scheme`;
  assert.equal(sh(app, 'node', '-p', code).trim(), 'dark');
  assert.equal(sh(app, 'npx', manifest.name, '--version').trim(), manifest.version);
  return `(${seconds} s)`;
});
