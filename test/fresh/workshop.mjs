import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { manifest, root } from '../../scripts/lib/project.mjs';
import { node20Path } from './node20.mjs';

/** Kept between runs, so that only the first one waits for the installs. */
export const workshop = process.env.LIVERY_APPS ?? path.join(os.tmpdir(), 'livery-apps');
fs.mkdirSync(workshop, { recursive: true });

export const env = {
  ...process.env,
  EXPO_OFFLINE: '1',
  EXPO_NO_TELEMETRY: '1',
  NEXT_TELEMETRY_DISABLED: '1',
};
// `npm run` hands this project's own settings down, and a stranger's app has none of them.
for (const name of Object.keys(env))
  if (/^npm_config_(legacy|local_prefix)/.test(name)) delete env[name];

function runWith(PATH, cwd, command, args) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...env, PATH },
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed in ${cwd}\n${stdout}${stderr}`);
  return stdout;
}

export const sh = (cwd, command, ...args) => runWith(env.PATH, cwd, command, args);
export const shOnNode20 = (cwd, command, ...args) => runWith(node20Path, cwd, command, args);

export async function step(title, action) {
  const note = await action();
  console.log(
    `✓ ${title}${typeof note === 'string' && note.length < 100 ? ` ${note}`.trimEnd() : ''}`,
  );
}

function pack(cwd, ...args) {
  const output = shOnNode20(
    cwd,
    'npm',
    'pack',
    '--silent',
    '--pack-destination',
    workshop,
    ...args,
  );
  return path.join(workshop, output.trim().split('\n').at(-1));
}

let tarball;

/** Builds and packs the package, once. Returns the file. */
export const packLivery = () => (tarball ??= pack(root, '--ignore-scripts=false'));

/** Installs the packed package, and more, as a user would. */
export function installLivery(app, ...others) {
  fs.rmSync(path.join(app, 'node_modules', manifest.name), { recursive: true, force: true });
  sh(
    app,
    'npm',
    'install',
    '--ignore-scripts',
    '--no-audit',
    '--save-exact',
    packLivery(),
    ...others,
  );
}

/** An app with nothing in it but what earlier runs installed. */
export function emptyApp(name) {
  const app = path.join(workshop, name);
  fs.mkdirSync(app, { recursive: true });
  for (const entry of fs.readdirSync(app)) {
    if (entry !== 'node_modules') fs.rmSync(path.join(app, entry), { recursive: true });
  }
  fs.writeFileSync(path.join(app, 'package.json'), '{ "private": true }');
  return app;
}

/** An app as the template of that npm package makes it. */
export function appFromTemplate(name, spec, folder = 'package') {
  const app = emptyApp(name);
  const depth = folder.split('/').length;
  sh(
    app,
    'tar',
    'xzf',
    pack(workshop, '--ignore-scripts', spec),
    `--strip-components=${depth}`,
    folder,
  );
  return app;
}

/** Copies files of this repository into an app: `{ target: source }`, the source from test/. */
export function copyInto(app, files) {
  for (const [target, source] of Object.entries(files)) {
    fs.cpSync(path.join(root, 'test', source), path.join(app, target), { recursive: true });
  }
}

export const versionIn = (app, name) =>
  JSON.parse(fs.readFileSync(path.join(app, 'node_modules', name, 'package.json'), 'utf8')).version;

/** The code blocks of a page of the manual whose language matches a pattern. */
export function samplesOf(page, language) {
  const text = fs.readFileSync(path.join(root, 'docs', `${page}.md`), 'utf8');
  const block = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms');
  return [...text.matchAll(block)].map(([, code]) => code);
}

/** The lowest version that `peerDependencies` allows, as something to install. */
export const oldest = (name) => `${name}@${manifest.peerDependencies[name].replace('>=', '')}`;

/** Serves a static site until `visit` has finished. */
export async function withSite(folder, visit) {
  const server = http.createServer(({ url }, response) => {
    const stem = path.join(folder, decodeURIComponent(new URL(url, 'http://localhost').pathname));
    const file = [stem, `${stem}.html`, `${stem}/index.html`].find((one) =>
      fs.statSync(one, { throwIfNoEntry: false })?.isFile(),
    );
    const type = { '.html': 'text/html', '.css': 'text/css' }[path.extname(file ?? '')];
    response.writeHead(file ? 200 : 204, type && { 'content-type': type });
    response.end(file && fs.readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    return await visit(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

/** Runs `expo start` in an app until `visit` has finished. */
export async function withDevServer(app, visit) {
  const { port } = new URL(await withSite(app, (address) => address));
  const { CI, ...watching } = env;
  const args = ['node_modules/expo/bin/cli', 'start', '--localhost', '--port', port];
  const server = spawn('node', args, { cwd: app, env: watching, stdio: 'ignore' });
  const address = `http://localhost:${port}`;
  try {
    for (let tries = 0; tries < 120 && !(await fetch(`${address}/status`).catch(() => {})); tries++)
      await setTimeout(1000);
    return await visit(address);
  } finally {
    server.kill();
  }
}

export function collectProblems(page) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  return problems;
}

export const backgroundBecomes = (page, selector, color) =>
  page.waitForFunction(
    ([target, wanted]) => {
      const element = document.querySelector(target);
      return element && getComputedStyle(element).backgroundColor === wanted;
    },
    [selector, color],
    { timeout: 120_000 },
  );
