// Next.js's App Router, built for production, with /dom and with react-native-web: streaming, late
// hydration and the global error page.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { launchChromium } from '../../scripts/lib/chromium.cjs';
import { node20Path } from './node20.mjs';
import {
  collectProblems,
  copyInto,
  emptyApp,
  env,
  installLivery,
  shOnNode20,
  step,
  versionIn,
} from './workshop.mjs';

const LOOKS = { light: 'light rgb(255, 255, 255) 8px', dark: 'dark rgb(0, 0, 17) 16px' };
const VISITORS = [
  { colorScheme: 'light', scheme: 'light' },
  { colorScheme: 'dark', scheme: 'dark' },
  { colorScheme: 'light', stored: 'dark', scheme: 'dark' },
];

const app = emptyApp('next');
const next = 'node_modules/next/dist/bin/next';
const gate = path.join(app, 'gate');
installLivery(app, 'next@16', 'react@19', 'react-dom@19', 'react-native-web@0.22');
const browser = await launchChromium();

/** Builds the app with one of files/nextKits, and serves it until `visit` has finished. */
async function withServer(kit, visit) {
  copyInto(app, { app: 'fresh/files/next', 'app/kit.js': `fresh/files/nextKits/${kit}.js` });
  shOnNode20(app, 'node', next, 'build');
  const server = spawn('node', [next, 'start', '-p', '0', '-H', '127.0.0.1'], {
    cwd: app,
    env: { ...env, PATH: node20Path },
  });
  server.stderr.resume();
  try {
    const url = await new Promise((resolve, reject) => {
      let output = '';
      server.stdout.on('data', (chunk) => {
        output += chunk;
        if (output.includes('Ready')) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(output)[0]);
      });
      server.on('exit', () => reject(new Error(`Next.js ended:\n${output}`)));
    });
    await visit(url);
  } finally {
    server.kill();
  }
}

/** Runs in the page. It notes how the cards look in each frame, and which of them were there. */
function watchFrames(stored) {
  if (stored) localStorage.setItem('livery', stored);
  const seen = (window.seen = { looks: new Set(), cards: new Set() });
  requestAnimationFrame(function look() {
    const scheme = ['light', 'dark'].filter((one) =>
      document.documentElement.classList.contains(one),
    );
    for (const card of document.querySelectorAll('[data-card]')) {
      // React hides a streamed part until it is whole, and Livery an element until its rules come.
      if (!card.checkVisibility({ visibilityProperty: true })) continue;
      const { backgroundColor, paddingTop, minHeight } = getComputedStyle(card);
      if (minHeight !== `${40 + card.id.length}px`) seen.looks.add(`${card.id} lacks its height`);
      seen.looks.add(`${scheme} ${backgroundColor} ${paddingTop}`);
      seen.cards.add(card.id);
    }
    requestAnimationFrame(look);
  });
}

const untilSeen = (page, id) => page.waitForFunction((one) => window.seen.cards.has(one), id);
const untilContextIs = (page, scheme) => page.locator('output', { hasText: scheme }).waitFor();

/** Each visitor goes through `visit`, and must see their own look in every frame, and then switch. */
async function check(url, visit, { throws = false } = {}) {
  for (const { colorScheme, stored, scheme } of VISITORS) {
    fs.rmSync(gate, { force: true });
    const page = await browser.newPage({ colorScheme });
    const problems = collectProblems(page);
    await page.route('**/favicon.ico', (request) => request.fulfill({ body: '' }));
    await page.addInitScript(watchFrames, stored);
    await page.goto(url, { waitUntil: 'commit' });
    const card = await visit(page, scheme);
    await untilSeen(page, card);
    assert.deepEqual(await page.evaluate(() => [...window.seen.looks]), [LOOKS[scheme]]);
    await page.click(`#${card}`);
    const other = LOOKS[scheme === 'dark' ? 'light' : 'dark'];
    await page.waitForFunction((look) => window.seen.looks.has(look), other);
    if (!throws) assert.deepEqual(problems, []);
    await page.close();
  }
}

async function streamIn(page, scheme) {
  await untilSeen(page, 'loading');
  await page.waitForFunction(() => window.isHeaderHydrated);
  fs.writeFileSync(gate, '');
  await untilContextIs(page, scheme);
  return 'streamed';
}

async function hydrateLate(page, scheme) {
  await page.waitForFunction(() => window.isHeaderHydrated && window.arrive);
  await page.evaluate(async () => {
    for (let frames = 0; frames < 5; frames++) await new Promise(requestAnimationFrame);
    window.arrive();
  });
  await untilContextIs(page, scheme);
  assert.equal(await page.evaluate(() => window.seen.cards.has('fallback')), false);
  return 'late';
}

async function breakHeader(page, scheme) {
  fs.writeFileSync(gate, '');
  await untilContextIs(page, scheme);
  await page.click('button');
  return 'error';
}

/** No bundle ever loads here, so every rule must come with the HTML. */
async function checkWithNoBundle(url) {
  for (const { colorScheme, stored, scheme } of VISITORS) {
    fs.rmSync(gate, { force: true });
    const page = await browser.newPage({ colorScheme });
    await page.route('**/*.js*', (route) => route.fulfill({ contentType: 'text/javascript' }));
    await page.addInitScript(watchFrames, stored);
    await page.goto(`${url}/stream`, { waitUntil: 'commit' });
    await untilSeen(page, 'loading');
    fs.writeFileSync(gate, '');
    await untilSeen(page, 'streamed');
    assert.equal(await page.evaluate(() => window.isHeaderHydrated), undefined);
    assert.deepEqual(await page.evaluate(() => [...window.seen.looks]), [LOOKS[scheme]]);
    await page.close();
  }
}

const kits = { dom: '/dom', native: `react-native-web ${versionIn(app, 'react-native-web')}` };
for (const [kit, name] of Object.entries(kits)) {
  const title = `Next.js ${versionIn(app, 'next')} with ${name}`;
  await withServer(kit, async (url) => {
    await step(`${title}: a page streams in styled, with no bundle`, () => checkWithNoBundle(url));
    await step(`${title}: a loading file, and the page that streams in after it`, () =>
      check(`${url}/stream`, streamIn),
    );
    await step(`${title}: a part that hydrates late keeps its server content`, () =>
      check(`${url}/late`, hydrateLate),
    );
    await step(`${title}: the global error page, after an error in the browser`, () =>
      check(`${url}/stream`, breakHeader, { throws: true }),
    );
    await step(`${title}: the global error page, after an error on the server`, () =>
      check(`${url}/broken`, () => 'error', { throws: true }),
    );
  });
}

await browser.close();
