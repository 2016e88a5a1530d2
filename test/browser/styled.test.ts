import { computed, eventually, twoFrames, withBrowser, type Tab } from '../support/browser';
import { hydrated, openUnhydrated, staticSite } from '../support/staticSite';
import type * as Fixture from './fixtures/styled';

declare const theming: typeof Fixture.theming;
declare const renders: string[];
declare const controls: typeof Fixture.controls;

const open = withBrowser();
const site = staticSite('styled.tsx');
const PHONE = { width: 400, height: 700 };
const DESKTOP = { width: 1000, height: 700 };

const id = (name: string) => `[data-testid=${name}]`;
const becomes = (page: Tab, name: string, property: string, value: string) =>
  eventually(async () => expect(await computed(page, id(name), property)).toBe(value));
const takeRenders = async (page: Tab) => (
  await twoFrames(page),
  page.evaluate(() => renders.splice(0))
);

async function hover(page: Tab, name: string) {
  const { x, y, width, height } = (await page.locator(id(name)).boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
}

async function start() {
  const page = await open({ viewport: PHONE });
  await page.goto(site.url);
  await hydrated(page);
  await takeRenders(page);
  return page;
}

test('a static page is right before its script runs, and hydrates with no complaint', async () => {
  const page = await open({ viewport: DESKTOP, colorScheme: 'dark' });
  const hydrate = await openUnhydrated(page, site.url, id('glyph'));
  const look = () =>
    Promise.all([
      computed(page, id('page')),
      computed(page, id('page'), 'padding-top'),
      computed(page, id('chip'), 'min-width'),
      computed(page, id('plain'), 'color'),
      computed(page, id('nested'), 'color'),
      computed(page, id('inverse')),
    ]);
  const wanted = [
    'rgb(34, 34, 34)',
    '20px',
    '200px',
    'rgb(255, 255, 255)',
    'rgb(0, 255, 255)',
    'rgb(238, 238, 238)',
  ];
  expect(await look()).toEqual(wanted);
  await hydrate();
  await twoFrames(page);
  expect(await look()).toEqual(wanted);
  expect(page.problems ?? []).toEqual([]);
});

test('a switch or a resize renders nothing but an element with default props', async () => {
  const page = await start();
  await page.evaluate(() => theming.toggleTheme());
  await page.setViewportSize(DESKTOP);
  await becomes(page, 'chip', 'padding-top', '20px');
  await becomes(page, 'page', 'background-color', 'rgb(34, 34, 34)');
  await becomes(page, 'field', 'color', 'rgb(255, 255, 255)');
  expect(await page.getAttribute(id('glyph'), 'aria-label')).toBe('#ffffff');
  expect(await takeRenders(page)).toEqual([]);
});

test('a pointer hovers and presses', async () => {
  const page = await start();
  await hover(page, 'label');
  await becomes(page, 'chip', 'background-color', 'rgb(0, 0, 255)');
  await page.mouse.down();
  await becomes(page, 'chip', 'opacity', '0.5');
  await becomes(page, 'label', 'color', 'rgb(0, 0, 255)');
  await page.mouse.up();
  await becomes(page, 'chip', 'opacity', '1');
  const seen = await takeRenders(page);
  expect([seen.includes('onPress'), seen.includes('plain')]).toEqual([true, false]);
  await page.evaluate(() => theming.toggleTheme());
  await becomes(page, 'chip', 'background-color', 'rgb(0, 255, 255)');
  await page.mouse.move(0, 600);
  await becomes(page, 'chip', 'background-color', 'rgb(34, 34, 34)');
});

test('keys focus and press', async () => {
  const page = await start();
  await page.keyboard.press('Tab');
  await becomes(page, 'chip', 'border-top-left-radius', '9px');
  await page.keyboard.down('Enter');
  await becomes(page, 'chip', 'opacity', '0.5');
  await page.keyboard.up('Enter');
  await becomes(page, 'chip', 'opacity', '1');
  await page.keyboard.press('Tab');
  await becomes(page, 'chip', 'border-top-left-radius', '0px');
  await becomes(page, 'field', 'background-color', 'rgb(238, 238, 238)');
});

test('what is disabled under the pointer shows only that', async () => {
  const page = await start();
  await hover(page, 'label');
  await page.mouse.down();
  await becomes(page, 'chip', 'opacity', '0.5');
  await page.evaluate(() => controls.disable());
  await becomes(page, 'chip', 'opacity', '0.25');
  await becomes(page, 'chip', 'background-color', 'rgb(238, 238, 238)');
});

test("ever-new values do not grow the page's CSS", async () => {
  const page = await start();
  const rulesAfter = (from: number, to: number) =>
    page.evaluate(
      async ([from, to]) => {
        for (let number = from; number <= to; number++) {
          controls.setNumber(number);
          await new Promise((done) => setTimeout(done));
        }
        await new Promise((done) => setTimeout(done, 100));
        return [...document.styleSheets].reduce((sum, sheet) => sum + sheet.cssRules.length, 0);
      },
      [from, to] as const,
    );
  const early = await rulesAfter(2, 100);
  expect(await rulesAfter(101, 300)).toBeLessThanOrEqual(early);
  await becomes(page, 'meter', 'width', '300px');
  await becomes(page, 'meter', 'flex-grow', '300');
});
