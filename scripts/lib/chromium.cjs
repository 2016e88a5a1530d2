const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { canInstallFromDebian, findProgram, installFromDebian } = require('./programs.cjs');

const tools = path.join(__dirname, '../../test');
const cache = path.join(__dirname, '../../.cache/chromium');
const fromTools = createRequire(path.join(tools, 'package.json'));
const packagedPathFile = path.join(cache, 'path');
/** Chromium without its own interface, which opens a page in a fraction of the time. */
const HEADLESS_SHELL = 'chromium-headless-shell';

/** Quietly, since each way of getting Chromium has another behind it. */
const succeeds = (command, args, options) =>
  spawnSync(command, args, { stdio: 'ignore', ...options }).status === 0;

/** The path of a Chromium on this machine, if there is one. `CHROMIUM_PATH` names another. */
function findChromium() {
  return [
    process.env.CHROMIUM_PATH,
    findProgram('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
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

function installFromNpm() {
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
  const ways = [
    canInstallFromDebian() && [
      "Debian's packages",
      () => installFromDebian(['chromium', HEADLESS_SHELL, 'fonts-liberation']),
    ],
    ["Playwright's download", downloadWithPlaywright],
    process.platform === 'linux' && ['the npm registry', installFromNpm],
  ];
  for (const [source, obtain] of ways.filter(Boolean)) {
    if (findChromium()) break;
    console.log(`There is no Chromium here yet. Getting one from ${source}…`);
    obtain();
  }
  const found = findChromium();
  if (found) return found;
  throw new Error('Found no Chromium and could not get one. Install it, or set CHROMIUM_PATH.');
}

/** Starts a headless Chromium under Playwright. */
function launchChromium(args = []) {
  return fromTools('playwright-core').chromium.launch({ executablePath: ensureChromium(), args });
}

/** The Chromium for tests, which open hundreds of pages. Benchmarks use the whole browser. */
function quickChromium() {
  const whole = ensureChromium();
  return process.env.CHROMIUM_PATH ?? findProgram(HEADLESS_SHELL) ?? whole;
}

module.exports = { launchChromium, quickChromium };
