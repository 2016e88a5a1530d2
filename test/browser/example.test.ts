import { PNG } from 'pngjs';
import { createMaterialTheme } from 'react-native-livery/material';
import { computed, eventually, holdBundles, withBrowser, type Tab } from '../support/browser';
import { screenHydrated, serveExample } from '../support/example';

const open = withBrowser();
const address = serveExample();

const rgb = (hex: string) =>
  `rgb(${hex
    .match(/\w\w/g)!
    .map((part) => parseInt(part, 16))
    .join(', ')})`;
const moss = createMaterialTheme('#3F6B3A');
const canyon = createMaterialTheme('#B4532A');

/** The navigator's colour comes through the bridge, and the page's from Livery's own rules. */
const expectLook = (page: Tab, { colors }: typeof moss.light) =>
  eventually(async () => {
    const meta = await page.getAttribute('meta[name=theme-color]', 'content');
    expect([meta, await computed(page, 'body')]).toEqual([
      colors.background,
      rgb(colors.background),
    ]);
  });

async function visit(path: string, options?: Parameters<typeof open>[0]) {
  const page = await open({
    viewport: { width: 390, height: 800 },
    reducedMotion: 'reduce',
    ...options,
  });
  await page.goto(address() + path);
  await screenHydrated(page);
  return page;
}

test('follows the OS, then the person’s choice, through a reload', async () => {
  const page = await visit('/settings');
  await expectLook(page, moss.light);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectLook(page, moss.dark);
  for (const name of ['Light', 'Canyon', 'High']) await page.getByRole('radio', { name }).click();
  await expectLook(page, canyon.highContrast.light);
  await page.reload();
  await expectLook(page, canyon.highContrast.light);
  expect(await page.evaluate('localStorage.livery')).toBe(
    '{"v":1,"mode":"light","palette":"canyon","contrast":"high"}',
  );
  await screenHydrated(page);
  await page.getByRole('button', { name: 'Reset appearance' }).click();
  await expectLook(page, moss.dark);
  expect([await page.evaluate('localStorage.livery'), page.problems]).toEqual(['{"v":1}', []]);
});

test.each([
  ['/', { colorScheme: 'dark' as const }, moss.dark],
  ['/trail/raven-lake', { stored: '{"v":1,"mode":"dark","palette":"canyon"}' }, canyon.dark],
])('%s looks the same before its bundle as after: %j', async (path, options, theme) => {
  const page = await open({ viewport: { width: 390, height: 800 }, ...options });
  const release = await holdBundles(page);
  await page.goto(address() + path, { waitUntil: 'commit' });
  await page.waitForSelector('[role=main]');
  const devTools = await page.context().newCDPSession(page);
  // Playwright's own screenshot waits for a load that is being held back.
  const pixels = async () =>
    PNG.sync.read(Buffer.from((await devTools.send('Page.captureScreenshot')).data, 'base64')).data;
  const before = await pixels();
  release();
  await screenHydrated(page);
  await expectLook(page, theme);
  const after = await pixels();
  const changed = before.filter((value, i) => Math.abs(value - after[i]!) > 8).length;
  // Only the icon font and the logo may arrive in between.
  expect(changed / before.length).toBeLessThan(0.015);
  expect(page.problems).toEqual([]);
});

test('with JavaScript off, it follows the OS', async () => {
  const page = await open({ javaScriptEnabled: false, colorScheme: 'dark' });
  await page.goto(address());
  expect(await computed(page, '[role=main]')).toBe(rgb(moss.dark.colors.background));
});

test('a row opens its trail without loading the page again', async () => {
  const page = await visit('/');
  await page.evaluate('window.isSamePage = true');
  await page.getByRole('link', { name: /Juniper Falls/ }).click();
  await page.waitForURL('**/trail/juniper-falls');
  expect(await page.evaluate('window.isSamePage')).toBe(true);
});

test('in dark mode, Expo Router paints nothing light on the way to the modal and back', async () => {
  const page = await visit('/');
  await expectLook(page, moss.light);
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await expectLook(page, moss.dark);
  await page.getByRole('link', { name: /Juniper Falls/ }).click();
  await page.getByRole('button', { name: 'Log this walk' }).click();
  await page.getByRole('button', { name: 'Done' }).waitFor();
  const backdrops = await page.evaluate(() =>
    [...document.querySelectorAll('div')]
      .filter((one) => one.offsetWidth === innerWidth)
      .map((one) => getComputedStyle(one).backgroundColor),
  );
  expect(new Set(backdrops)).toEqual(
    new Set(['rgba(0, 0, 0, 0)', rgb(moss.dark.colors.background)]),
  );
  await page.getByRole('button', { name: 'Done' }).click();
  await page.waitForURL('**/trail/juniper-falls');
  expect(page.problems).toEqual([]);
});

test('any colour re-themes the app live, and lasts', async () => {
  const page = await visit('/colour');
  await expectLook(page, moss.light);
  await page.getByRole('slider', { name: 'Hue' }).press('Home');
  await expectLook(page, createMaterialTheme('hsl(0, 70%, 45%)').light);
  await page.getByRole('textbox', { name: 'Any colour' }).fill('#3d5afe');
  const { light } = createMaterialTheme('#3d5afe');
  await expectLook(page, light);
  await page.goto(address());
  await expectLook(page, light);
  expect(await computed(page, '[role=navigation]')).toBe(rgb(light.colors.surfaceContainer));
  expect(page.problems).toEqual([]);
});

test('true black, text size and the night palette are right before the bundle', async () => {
  const page = await visit('/settings', { colorScheme: 'dark' });
  await expectLook(page, moss.dark);
  for (const name of ['True black', 'Separate day and night palettes'])
    await page.getByRole('switch', { name }).click();
  await page
    .getByRole('radiogroup', { name: 'By night' })
    .getByRole('radio', { name: 'Canyon' })
    .click();
  await page.getByRole('radio', { name: 'Huge' }).click();
  await holdBundles(page);
  await page.goto(address(), { waitUntil: 'commit' });
  expect([
    await computed(page, '[role=main]'),
    await computed(page, '[role=navigation]'),
    await computed(page, 'h2', 'font-size'),
  ]).toEqual(['rgb(0, 0, 0)', rgb(canyon.dark.colors.surfaceContainer), '31px']);
});

test('from the expanded width there is a rail, and the detail stands beside the list, before the bundle too', async () => {
  const page = await open({ viewport: { width: 839, height: 800 } });
  const release = await holdBundles(page);
  await page.goto(address(), { waitUntil: 'commit' });
  await page.waitForSelector('[role=navigation]');
  const boxes = () =>
    page.evaluate(() =>
      ['[role=navigation]', '[data-testid=detail]'].map((selector) => {
        const { x, width } = document.querySelector(selector)!.getBoundingClientRect();
        return [x, width];
      }),
    );
  expect(await boxes()).toEqual([
    [0, 839],
    [0, 0],
  ]);
  await page.setViewportSize({ width: 1000, height: 800 });
  const wide = [
    [0, 88],
    [468, 532],
  ];
  await eventually(async () => expect(await boxes()).toEqual(wide));
  release();
  await screenHydrated(page);
  await expectLook(page, moss.light);
  await page.getByRole('link', { name: /Juniper Falls/ }).click();
  await page.getByTestId('detail').getByText('Juniper Falls').waitFor();
  expect([await boxes(), page.url(), page.problems]).toEqual([wide, `${address()}/`, []]);
});

test('the sun mode takes its place from expo-location', async () => {
  const geolocation = { latitude: -37.814, longitude: 144.963 };
  const page = await open({
    geolocation,
    permissions: ['geolocation'],
    timezoneId: 'UTC',
    reducedMotion: 'reduce',
  });
  await page.clock.setFixedTime('2026-06-21T12:00Z');
  await page.goto(`${address()}/settings`);
  await screenHydrated(page);
  await expectLook(page, moss.light);
  await page.getByRole('radio', { name: 'Follow the sun' }).click();
  await expectLook(page, moss.dark);
  expect(JSON.parse(await page.evaluate(() => localStorage['livery.sun']))).toMatchObject({
    latitude: -37.8,
    longitude: 145,
  });
});
