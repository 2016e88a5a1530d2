// The first frame of the app in test/expo-newest, which is on the newest Expo SDK.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { eventually, holdBundles, twoFrames, withBrowser, type Tab } from '../support/browser';
import { serveFolder } from '../support/server';

const app = path.join(__dirname, '../expo-newest');
const openTab = withBrowser();

beforeAll(() => {
  const script = path.join(__dirname, '../../scripts/export-newest-expo.mjs');
  execFileSync(process.execPath, [script], { stdio: 'pipe' });
}, 900_000);

const DARK = {
  bar: '44px rgb(0, 0, 17)',
  fallback: '23px rgb(34, 34, 51)',
  late: '57px rgb(238, 238, 238)',
};

/** Runs in the page. It notes each way in which the three views look, in any frame. */
function watchFrames() {
  const seen: Record<string, string[]> = {};
  Object.assign(window, { seen });
  requestAnimationFrame(function look() {
    for (const view of document.querySelectorAll('#bar, #fallback, #late')) {
      // React hides a streamed part until it is whole, and Livery an element until its rules come.
      if (!view.checkVisibility({ visibilityProperty: true })) continue;
      const { height, backgroundColor } = getComputedStyle(view);
      seen[view.id] = [...new Set(seen[view.id]).add(`${height} ${backgroundColor}`)];
    }
    requestAnimationFrame(look);
  });
}

const expectOnlyDarkFrames = (page: Tab, ids: (keyof typeof DARK)[]) =>
  eventually(async () =>
    expect(await page.evaluate('seen')).toEqual(
      Object.fromEntries(ids.map((id) => [id, [DARK[id]]])),
    ),
  );

const classesWithNoRule = (page: Tab) =>
  page.evaluate(() => {
    const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
    const css = rules.map((rule) => rule.cssText).join('\n');
    const defined = new Set(css.match(/(?<=\.)[\w-]+/g));
    const used = [...document.querySelectorAll('body *')].flatMap((one) => [...one.classList]);
    return [...new Set(used)].filter((name) => !defined.has(name));
  });

/** Every standard property of every element that shows. */
const computedStyles = (page: Tab) =>
  page.evaluate(() =>
    [...document.querySelectorAll('#root *')]
      .filter((element) => element.checkVisibility())
      .map((element) => {
        const style = getComputedStyle(element);
        const names = [...style].filter((name) => !name.startsWith('--'));
        return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
      }),
  );

/** Opens the page with dark stored, on a light OS. Returns it, and what lets its bundle load. */
async function openWithoutBundle(url: string) {
  const page = await openTab({ colorScheme: 'light', stored: '{"v":1,"mode":"dark"}' });
  await page.addInitScript(watchFrames);
  const loadBundle = await holdBundles(page);
  await page.goto(url, { waitUntil: 'commit' });
  return { page, loadBundle };
}

async function expectHydrationToChangeNothing(page: Tab, loadBundle: () => void) {
  const before = await computedStyles(page);
  expect(before.length).toBeGreaterThan(10);
  const serversView = (await page.$('#late'))!;
  loadBundle();
  // React marks each element that it adopts. After a mismatch it would make a new one instead.
  await page.waitForFunction(
    (view) => Object.keys(view).some((key) => key.startsWith('__reactProps')),
    serversView,
  );
  await page.evaluate(() => new Promise((idle) => requestIdleCallback(idle)));
  await twoFrames(page);
  expect(await computedStyles(page)).toEqual(before);
  expect(await classesWithNoRule(page)).toEqual([]);
  expect(page.problems).toEqual([]);
}

async function expectSwitchToWork(page: Tab) {
  await page.getByRole('button', { name: 'Switch' }).click();
  await eventually(async () =>
    expect(await page.evaluate('[seen.bar, seen.late]')).toEqual([
      [DARK.bar, '44px rgb(255, 255, 255)'],
      [DARK.late, '57px rgb(17, 17, 17)'],
    ]),
  );
}

test('a static page is styled and dark before its bundle, and the same after it', async () => {
  const site = await serveFolder(path.join(app, '.cache/static'));
  try {
    const { page, loadBundle } = await openWithoutBundle(site.url);
    await expectOnlyDarkFrames(page, ['bar', 'late']);
    expect(await classesWithNoRule(page)).toEqual([]);
    await expectHydrationToChangeNothing(page, loadBundle);
    await expectSwitchToWork(page);
  } finally {
    site.close();
  }
});

test("so is a server's page, from its first request, and the part that streams in late", async () => {
  const server = spawn(process.execPath, ['serve.cjs', '.cache/server'], {
    cwd: app,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const url = String(await once(server.stdout, 'data')).trim();
    // The second request finds the styles compiled already, and must be given their rules again.
    for (let request = 1; request <= 2; request++) {
      const { page, loadBundle } = await openWithoutBundle(url);
      await expectOnlyDarkFrames(page, ['bar', 'fallback']);
      expect(await classesWithNoRule(page)).toEqual([]);
      await fetch(`${url}/release`);
      await expectOnlyDarkFrames(page, ['bar', 'fallback', 'late']);
      expect(await classesWithNoRule(page)).toEqual([]);
      await expectHydrationToChangeNothing(page, loadBundle);
      await expectSwitchToWork(page);
    }
  } finally {
    server.kill();
  }
});
