// Under pnpm a package is reached through a link, and sees only what it declares.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { manifest } from '../../scripts/lib/project.mjs';
import { checkSite, newestApp } from './newestApp.mjs';
import { emptyApp, packLivery, sh, shOnNode20, step, versionIn } from './workshop.mjs';

const tools = emptyApp('pnpm-itself');
sh(tools, 'npm', 'install', '--no-audit', '--ignore-scripts=false', 'pnpm@12');
const pnpm = path.join(tools, 'node_modules/.bin/pnpm');
const app = newestApp('pnpm');

await step('pnpm: the app installs Livery, and type-checks', () => {
  fs.rmSync(path.join(app, 'node_modules'), { recursive: true, force: true });
  const packages = [packLivery(), 'typescript@~6.0', '@types/react@19.3'];
  sh(app, pnpm, 'add', '--ignore-scripts', ...packages);
  assert.ok(fs.lstatSync(path.join(app, 'node_modules', manifest.name)).isSymbolicLink());
  sh(app, 'npx', 'tsc', '--noEmit');
  return `(pnpm ${versionIn(tools, 'pnpm')}, Expo ${versionIn(app, 'expo')})`;
});

await step('pnpm: the command writes a theme, and audits it', () => {
  shOnNode20(app, pnpm, 'exec', manifest.name, 'material', '#006A6A', '--out', 'tokens.ts');
  shOnNode20(app, pnpm, 'exec', manifest.name, 'audit', 'tokens.ts');
  return `(Node ${shOnNode20(app, pnpm, 'exec', 'node', '--version').trim()})`;
});

await step('pnpm: it exports for iOS and the web', () => {
  sh(app, pnpm, 'exec', 'expo', 'export', '--platform', 'ios', '--platform', 'web');
});

await step('pnpm: its page is dark before the bundle, and switches after it', () => checkSite(app));
