import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));

/** The package's entry points by name; the main one is `index`. */
export const entryPoints = Object.keys(manifest.exports)
  .filter((key) => key !== './package.json')
  .map((key) => (key === '.' ? 'index' : key.slice(2)));

/** What runs on the developer's machine, and never on a phone or in a page. */
export const nodeOnly = ['tokens', 'cli'];

/** Where in src/ an entry point is. */
export const sourceOf = (entry) => (nodeOnly.includes(entry) ? `tools/${entry}` : entry);

export const quietEnv = { EXPO_NO_TELEMETRY: '1', NEXT_TELEMETRY_DISABLED: '1' };

/** Runs a command in a folder of the project, and ends this process if it fails. */
export function run(command, args, { cwd = '.', env } = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: path.resolve(root, cwd),
    env: { ...process.env, ...quietEnv, ...env },
    stdio: 'inherit',
    shell: process.platform === 'win32' && command.startsWith('np'),
  });
  if (status === 0) return;
  console.error(`Failed: ${command} ${args.join(' ')}${error ? ` (${error.message})` : ''}`);
  process.exit(status ?? 1);
}

/** Installs a folder's dependencies, unless they were installed from the same lockfile. */
export function install(folder) {
  const lockfile = fs.readFileSync(path.join(root, folder, 'package-lock.json'));
  const wanted = createHash('sha1').update(lockfile).digest('hex');
  const stamp = path.join(root, folder, 'node_modules', '.installed');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === wanted) return;
  console.log(`Installing the dependencies of ${folder === '.' ? manifest.name : folder}…`);
  const flags = ['--ignore-scripts', '--include=dev', '--no-audit', '--no-fund', '--no-save'];
  run('npm', ['install', ...flags], { cwd: folder });
  fs.writeFileSync(stamp, wanted);
}

/** Installs everything, builds the package, and puts a copy of it in each folder. */
export function prepare(...folders) {
  for (const folder of ['.', ...folders]) install(folder);
  run(process.execPath, ['scripts/build.mjs', ...folders]);
}

/** Makes `folder` hold exactly `files` (a Map of path to text), touching only what differs. */
export function writeTree(folder, files) {
  const present = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true }) : [];
  for (const [name, text] of files) {
    const file = path.join(folder, name);
    if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) continue;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
  for (const name of present) {
    const file = path.join(folder, name);
    const isStale = !files.has(name.replaceAll(path.sep, '/'));
    if (isStale && fs.statSync(file, { throwIfNoEntry: false })?.isFile()) fs.rmSync(file);
  }
}
