// Next.js's App Router, built for production: streaming, late hydration and the global error page.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { launchChromium } from '../../scripts/lib/chromium.cjs';
import {
  collectProblems,
  copyInto,
  emptyApp,
  env,
  installLivery,
  sh,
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
installLivery(app, 'next@16', 'react@19', 'react-dom@19');
copyInto(app, { app: 'fresh/files/next' });
await step('Next.js: builds', () => {
  sh(app, 'node', next, 'build');
  return `(next ${versionIn(app, 'next')})`;
});

const server = spawn('node', [next, 'start', '-p', '0', '-H', '127.0.0.1'], { cwd: app, env });
process.on('exit', () => server.kill());
server.stderr.resume();
const url = await new Promise((resolve, reject) => {
  let output = '';
  server.stdout.on('data', (chunk) => {
    output += chunk;
    if (output.includes('Ready')) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(output)[0]);
  });
  server.on('exit', () => reject(new Error(`Next.js ended:\n${output}`)));
});
const browser = await launchChromium();

/** Runs in the page. It notes how the cards look in each frame, and which of them were there. */
function watchFrames(stored) {
  if (stored) localStorage.setItem('livery', stored);
  const seen = (window.seen = { looks: new Set(), cards: new Set() });
  requestAnimationFrame(function look() {
    const scheme = ['light', 'dark'].filter((one) =>
      document.documentElement.classList.contains(one),
    );
    for (const card of document.querySelectorAll('.card')) {
      const { backgroundColor, paddingTop } = getComputedStyle(card);
      seen.looks.add(`${scheme} ${backgroundColor} ${paddingTop}`);
      seen.cards.add(card.id);
    }
    requestAnimationFrame(look);
  });
}

const untilSeen = (page, id) => page.waitForFunction((one) => window.seen.cards.has(one), id);
const untilContextIs = (page, scheme) => page.locator('output', { hasText: scheme }).waitFor();

/** Each visitor goes through `visit`, and must see their own look in every frame, and then switch. */
const check = (title, route, visit, { throws = false } = {}) =>
  step(`Next.js: ${title}`, async () => {
    for (const { colorScheme, stored, scheme } of VISITORS) {
      fs.rmSync(gate, { force: true });
      const page = await browser.newPage({ colorScheme });
      const problems = collectProblems(page);
      await page.route('**/favicon.ico', (request) => request.fulfill({ body: '' }));
      await page.addInitScript(watchFrames, stored);
      await page.goto(url + route, { waitUntil: 'commit' });
      const card = await visit(page, scheme);
      await untilSeen(page, card);
      assert.deepEqual(await page.evaluate(() => [...window.seen.looks]), [LOOKS[scheme]]);
      await page.click(`#${card}`);
      const other = LOOKS[scheme === 'dark' ? 'light' : 'dark'];
      await page.waitForFunction((look) => window.seen.looks.has(look), other);
      if (!throws) assert.deepEqual(problems, []);
      await page.close();
    }
  });

await check(
  'a loading file, and the page that streams in after it',
  '/stream',
  async (page, scheme) => {
    await untilSeen(page, 'loading');
    await page.waitForFunction(() => window.isHeaderHydrated);
    fs.writeFileSync(gate, '');
    await untilContextIs(page, scheme);
    return 'streamed';
  },
);

await check('a part that hydrates late keeps its server content', '/late', async (page, scheme) => {
  await page.waitForFunction(() => window.isHeaderHydrated && window.arrive);
  await page.evaluate(async () => {
    for (let frames = 0; frames < 5; frames++) await new Promise(requestAnimationFrame);
    window.arrive();
  });
  await untilContextIs(page, scheme);
  assert.equal(await page.evaluate(() => window.seen.cards.has('fallback')), false);
  return 'late';
});

async function breakHeader(page, scheme) {
  fs.writeFileSync(gate, '');
  await untilContextIs(page, scheme);
  await page.click('button');
  return 'error';
}
await check('the global error page, after an error in the browser', '/stream', breakHeader, {
  throws: true,
});
await check('the global error page, after an error on the server', '/broken', () => 'error', {
  throws: true,
});

await browser.close();
server.kill();
