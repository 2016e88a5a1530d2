const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');

const tools = path.join(__dirname, '../../test');
const cache = path.join(__dirname, '../../.cache/chromium');
const fromTools = createRequire(path.join(tools, 'package.json'));
const packagedPathFile = path.join(cache, 'path');

const succeeds = (command, args, options) =>
  spawnSync(command, args, { stdio: 'inherit', ...options }).status === 0;

/** The path of a Chromium on this machine, if there is one. `CHROMIUM_PATH` names another. */
function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return [
    process.env.CHROMIUM_PATH,
    ...names.flatMap((name) => folders.map((folder) => path.join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    fromTools('playwright-core').chromium.executablePath(),
    fs.existsSync(packagedPathFile) && fs.readFileSync(packagedPathFile, 'utf8'),
  ].find((file) => file && fs.existsSync(file));
}

function downloadWithPlaywright() {
  const cli = path.join(tools, 'node_modules/playwright-core/cli.js');
  succeeds(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { timeout: 300_000 });
}

function installFromDebian() {
  if (process.getuid?.() !== 0 || !fs.existsSync('/etc/debian_version')) return;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  succeeds('apt-get', ['update', '-qq']);
  succeeds('apt-get', ['install', '-y', '-qq', 'chromium'], { env });
}

function installFromNpm() {
  if (process.platform !== 'linux') return;
  fs.mkdirSync(cache, { recursive: true });
  // The last line of releases that supports Node 20.
  if (!succeeds('npm', ['install', '--prefix', cache, '@sparticuz/chromium@138'])) return;
  const unpack = `const chromium = require('@sparticuz/chromium');
    (chromium.default ?? chromium).executablePath().then((file) => fs.writeFileSync('path', file))`;
  succeeds(process.execPath, ['-e', unpack], {
    cwd: cache,
    env: { ...process.env, TMPDIR: cache },
  });
}

/** Finds a Chromium, or gets one. */
function ensureChromium() {
  for (const obtain of [downloadWithPlaywright, installFromDebian, installFromNpm]) {
    if (!findChromium()) obtain();
  }
  const found = findChromium();
  if (found) return found;
  throw new Error('Found no Chromium and could not get one. Install it, or set CHROMIUM_PATH.');
}

/** Starts a headless Chromium under Playwright. */
function launchChromium(args = []) {
  return fromTools('playwright-core').chromium.launch({ executablePath: ensureChromium(), args });
}

module.exports = { ensureChromium, launchChromium };
