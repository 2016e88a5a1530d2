// An install from a git URL, of the last commit.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { manifest, root } from '../../scripts/lib/project.mjs';
import { emptyApp, shOnNode20, step } from './workshop.mjs';

await step('Git: it builds on install, brings only React along, and runs', () => {
  const app = emptyApp('git');
  fs.rmSync(path.join(app, 'node_modules'), { recursive: true, force: true });
  const start = Date.now();
  shOnNode20(app, 'npm', 'install', '--no-audit', '--engine-strict', `git+${pathToFileURL(root)}`);
  const seconds = Math.round((Date.now() - start) / 1000);
  const installed = fs
    .readdirSync(path.join(app, 'node_modules'))
    .filter((name) => name[0] !== '.');
  assert.deepEqual(installed, ['react', manifest.name]);
  const code = `require('${manifest.name}').createTheming({ dark: {} }).getState().scheme`;
  assert.equal(shOnNode20(app, 'node', '-p', code).trim(), 'dark');
  assert.equal(shOnNode20(app, 'npx', manifest.name, '--version').trim(), manifest.version);
  shOnNode20(app, 'npx', manifest.name, 'material', '#006A6A', '--out', 'tokens.ts');
  shOnNode20(app, 'npx', manifest.name, 'audit', 'tokens.ts');
  const { node } = JSON.parse(shOnNode20(app, 'npm', 'version', '--json'));
  return `(Node ${node}, ${seconds} s)`;
});
