import { PNG } from 'pngjs';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { standardPalette } from 'react-native-livery/standard';
import {
  bundle,
  computed,
  engine,
  eventually,
  holdBundles,
  html,
  loadOnServer,
  testIn,
  withBrowser,
} from '../support/browser';
import { serve } from '../support/server';
import { dragFinger, dragMouse, pointOn } from '../support/sliding';
import type * as Fixture from './fixtures/ui/page';

declare const seen: typeof Fixture.seen;
declare const theming: typeof Fixture.theming;

const open = withBrowser();
let server: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  const { render } = await loadOnServer<typeof import('./fixtures/ui/server')>('ui/server.tsx');
  const { body, head } = render();
  const code = await bundle('ui/client.tsx');
  server = await serve(({ pathname }) => (pathname === '/app.js' ? code : html(body, head)));
});
afterAll(() => server?.close());

const events = (page: Page) => page.evaluate(() => seen.events.splice(0));
const completions = async (page: Page) =>
  ((await events(page)) as unknown[][])
    .filter(([kind]) => kind === 'complete')
    .map(([, value]) => value);

/** Waits for hydration and for the picture, whose `onLoad` is for the shown source alone. */
async function settle(page: Page) {
  await page.waitForFunction(
    () => typeof seen !== 'undefined' && seen.isHydrated && seen.events.length,
  );
  await page.waitForLoadState('networkidle');
  expect(await events(page)).toEqual([['load']]);
}

async function start(options?: BrowserContextOptions) {
  const page = await open({ viewport: { width: 420, height: 900 }, ...options });
  await page.goto(server.url);
  await settle(page);
  return page;
}

const rgb = (hex: string) =>
  `rgb(${hex
    .match(/\w\w/g)!
    .map((pair) => parseInt(pair, 16))
    .join(', ')})`;

async function expectLook(
  page: Page,
  scheme: 'light' | 'dark',
  palette = standardPalette.highContrast,
) {
  const { colors } = palette[scheme];
  const inverse = palette[scheme === 'dark' ? 'light' : 'dark'].colors;
  const wanted = [
    ['#heading', 'color', colors.onBackground],
    ['#nested', 'color', colors.onBackground],
    ['#either', 'color', scheme === 'dark' ? '#fdfcfb' : '#010203'],
    ['#scoped', 'color', colors.tertiary],
    ['#trimmed', 'color', colors.success],
    ['#view', 'background-color', colors.primary],
    ['#onView', 'color', colors.onPrimary],
    ['#card', 'background-color', inverse.surface],
    ['#card', 'border-top-color', inverse.error],
    ['#button', 'background-color', colors.primary],
    ['text=star', 'color', colors.onPrimary],
    ['#loading circle', 'stroke', colors.onSecondaryContainer],
    ['#switch', 'background-color', colors.primary],
    ['#input', 'caret-color', colors.error],
    ['#image', 'border-top-color', colors.primary],
    ['#single', 'border-top-color', colors.primary],
    ['#steps [role=slider] > div', 'background-color', colors.primary],
    ['div:has(> #screen)', 'background-color', colors.background],
  ] as const;
  for (const [selector, property, color] of wanted) {
    expect([selector, await computed(page, selector, property)]).toEqual([selector, rgb(color)]);
  }
  // WebKit computes no style for `::placeholder`, so it is asked for the variable that colours it.
  const placeholder = await page.locator('#input').evaluate((one, isWebKit) => {
    if (!isWebKit) return getComputedStyle(one, '::placeholder').color;
    const probe = new Option().style;
    probe.color = getComputedStyle(one).getPropertyValue('--placeholderTextColor');
    return probe.color;
  }, engine === 'webkit');
  expect(placeholder).toBe(rgb(colors.onSurfaceVariant));
  // Hiding the caret would rewrite the field's style, which hydration then sees as a mismatch.
  await eventually(async () => {
    const { data, width } = PNG.sync.read(
      await page.locator('#image').screenshot({ caret: 'initial' }),
    );
    const middle = (20 * width + 20) * 4;
    expect([...data.subarray(middle, middle + 3)]).toEqual(
      scheme === 'dark' ? [0, 0, 255] : [255, 0, 0],
    );
  });
}

test('a static page is in the stored look before its bundle loads, and hydrates cleanly', async () => {
  const page = await open({ stored: 'dark' });
  const release = await holdBundles(page);
  await page.goto(server.url, { waitUntil: 'commit' });
  await page.locator('[role=radiogroup]').last().waitFor();
  await expectLook(page, 'dark', standardPalette);
  expect(await page.getByRole('radio', { checked: true }).count()).toBe(0);
  release();
  await settle(page);
  await expectLook(page, 'dark', standardPalette);
  expect(await page.getByRole('radio', { name: 'Dark' }).isChecked()).toBe(true);
  expect(page.problems.filter((text) => !/deprecated/.test(text))).toEqual([]);
});

test('a switch renders no component', async () => {
  const page = await start();
  await page.evaluate(() => (seen.commits = 0));
  await page.evaluate(() => theming.setTheme({ mode: 'dark' }));
  await expectLook(page, 'dark', standardPalette);
  await page.evaluate(() => theming.setTheme({ mode: 'light', contrast: 'high' }));
  await expectLook(page, 'light');
  expect(await page.evaluate(() => seen.commits)).toBe(0);
  // The counter does count.
  await page.getByRole('switch').click();
  expect(await page.evaluate(() => seen.commits)).toBeGreaterThan(0);
});

test('text keeps box styles out of the cascade', async () => {
  const page = await start();
  expect(await computed(page, '#trimmed', 'margin-top')).toBe('0px');
  expect(await computed(page, '#trimmed')).toBe('rgba(0, 0, 0, 0)');
  expect(await page.getByRole('heading', { level: 2 }).count()).toBe(1);
  expect((await page.locator('#screen').boundingBox())!.height).toBe(900);
});

testIn('chromium')("text grows with the browser's font size", async () => {
  const page = await start();
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Page.setFontSizes', { fontSizes: { standard: 32 } });
  await eventually(async () => expect(await computed(page, '#nested', 'font-size')).toBe('48px'));
  expect((await page.locator('#button').boundingBox())!.height).toBeGreaterThan(48);
});

test('every control works by keyboard, with a ring that a click does not show', async () => {
  const page = await start();
  const ring = (selector: string) => computed(page, selector, 'outline-style');
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  // Firefox stops at what scrolls, too.
  if (engine === 'firefox') await keys('Tab');
  await keys('Tab', 'Enter', 'Tab');
  expect(await ring('#button')).toBe('solid');
  await keys('Space', 'Enter', 'Tab', 'Enter', 'Tab', 'Space');
  expect(await events(page)).toEqual([['link'], ['button'], ['button']]);
  expect([await ring('#button'), await ring('#switch')]).toEqual(['none', 'solid']);
  expect(await page.getByRole('switch').isChecked()).toBe(false);
  await keys('Tab');
  expect(await computed(page, '#input', 'border-top-width')).toBe('2px');
  await keys('Tab');
  expect(await ring('#steps [role=slider] > div')).toBe('solid');
  await keys('Tab', 'Tab', 'Tab', 'ArrowRight', 'ArrowDown', 'Tab', 'ArrowLeft');
  expect(await page.evaluate(() => theming.getState().preference)).toMatchObject({
    mode: 'dark',
    contrast: 'high',
  });
  await page.locator('#button').click();
  expect(await ring('#button')).toBe('none');
  await page.getByText('Name').click();
  expect(await page.locator('#input:focus[aria-invalid=true]').count()).toBe(1);
});

describe('the slider', () => {
  test('takes a click and a drag that leaves it, and renders nothing outside itself', async () => {
    const page = await start();
    const slider = page.locator('#steps');
    const renders = await page.evaluate(() => seen.pageRenders);
    const half = await pointOn(slider, 0.5);
    await page.mouse.click(half.x, half.y);
    expect(await events(page)).toEqual([
      ['change', 50],
      ['complete', 50],
    ]);
    const handle = (await slider.getByRole('slider').boundingBox())!;
    expect(handle.x + handle.width / 2).toBeCloseTo(half.x, 0);
    await dragMouse(page, half, { ...(await pointOn(slider, 0.75)), y: 10 });
    await page.keyboard.press('ArrowRight');
    expect(await completions(page)).toEqual([75, 76]);
    expect(await page.evaluate(() => seen.pageRenders)).toBe(renders);
  });

  test('takes arrows, Page Up and Down, Home and End, and the handles of a range do not cross', async () => {
    const page = await start();
    for (const key of ['ArrowUp', 'ArrowLeft', 'PageUp', 'PageDown', 'End', 'Home', 'ArrowDown']) {
      await page.getByRole('slider', { name: 'Steps' }).press(key);
    }
    await page.getByRole('slider', { name: 'Range, Minimum' }).press('End');
    const range = page.locator('#range');
    await dragMouse(page, await pointOn(range, 0.6), await pointOn(range, 0.9));
    await dragMouse(page, await pointOn(range, 0.9), await pointOn(range, 0));
    expect(await completions(page)).toEqual([
      21,
      20,
      30,
      20,
      100,
      0,
      [0.6, 0.6],
      [0.6, 0.9],
      [0.6, 0.6],
    ]);
  });

  test('mirrors in a right-to-left page', async () => {
    const page = await start();
    await page.evaluate(() => (document.dir = 'rtl'));
    const slider = page.locator('#steps');
    await dragMouse(page, await pointOn(slider, 0.8), await pointOn(slider, 0.3));
    await page.keyboard.press('ArrowLeft');
    expect(await completions(page)).toEqual([70, 71]);
    const handle = (await slider.getByRole('slider').boundingBox())!;
    expect(handle.x + handle.width / 2).toBeCloseTo((await pointOn(slider, 0.29)).x, 0);
  });

  testIn('chromium')('takes a tap and a drag by touch, and lets the page scroll', async () => {
    const page = await start({ hasTouch: true, isMobile: true });
    const slider = page.locator('#steps');
    const tapped = await pointOn(slider, 0.6);
    await page.touchscreen.tap(tapped.x, tapped.y);
    await dragFinger(page, tapped, await pointOn(slider, 0.9));
    expect(await completions(page)).toEqual([60, 90]);

    const from = await pointOn(slider, 0.3);
    await dragFinger(page, from, { x: from.x + 6, y: from.y - 200 });
    expect(await events(page)).toEqual([['complete', 90]]);
    await eventually(async () =>
      expect(await page.locator('#screen').evaluate((one) => one.scrollTop)).toBeGreaterThan(100),
    );
    expect(await computed(page, '#steps [role=slider] > div', 'width')).toBe('4px');
  });
});
