import { computed, eventually, twoFrames, withBrowser, type Tab } from '../support/browser';
import { hydrated, openUnhydrated, staticSite } from '../support/staticSite';

const open = withBrowser();
const [INK, PALE] = ['rgb(17, 17, 17)', 'rgb(238, 238, 238)'];
const stored = (choice: object) => ({ stored: JSON.stringify({ v: 1, ...choice }) });

const LOOK = `[getComputedStyle(sheet).color, getComputedStyle(hook).color,
  document.documentElement.className, getComputedStyle(document.documentElement).colorScheme]`;
const everything = (page: Tab) =>
  page.evaluate(`[${LOOK}, hook.textContent, theming.getState(), { ...localStorage }, renders]`);

const CHOICES: [string, object, string][] = [
  ['dark', stored({ mode: 'dark' }), INK],
  ['a dark OS', { colorScheme: 'dark' }, INK],
  ['high contrast', stored({ mode: 'dark', contrast: 'high' }), 'rgb(0, 0, 0)'],
  ['a palette', stored({ mode: 'dark', palette: 'ocean', contrast: 'high' }), 'rgb(0, 51, 68)'],
  ['a palette for the day', stored({ mode: 'dark', lightPalette: 'ocean' }), 'rgb(0, 51, 68)'],
  ['a palette that is only dark', stored({ mode: 'light', palette: 'midnight' }), INK],
];

describe.each(['react-native-web', '/dom'])('on %s', (renderer) => {
  const site = staticSite('paper.tsx', { isDom: renderer === '/dom' });

  async function visit(options: object) {
    const page = await open(options);
    await page.goto(site.url);
    await hydrated(page);
    await page.addStyleTag({ content: '* { transition: all 500s }' });
    await twoFrames(page);
    return page;
  }

  test.each(CHOICES)('%s prints in light, and leaves no trace', async (_, options, ink) => {
    const page = await visit(options);
    const before = await everything(page);
    await page.evaluate(`window.writes = 0; Storage.prototype.setItem = () => writes++;
      matchMedia('print').onchange = ({ matches }) => matches && (window.printed = ${LOOK}); 0`);
    await page.pdf();
    await twoFrames(page);
    expect(await page.evaluate('printed')).toEqual([ink, ink, 'light', 'light']);
    expect(await everything(page)).toEqual(before);
    expect([await page.evaluate('writes'), page.problems]).toEqual([0, []]);
  });

  test("the app's own Print button waits for no render", async () => {
    const page = await visit(stored({ mode: 'dark' }));
    await page.evaluate(`addEventListener('beforeprint', () => (window.printed = ${LOOK}))`);
    await page.click('button');
    expect(await page.evaluate('printed')).toEqual([INK, INK, 'light', 'light']);
    await eventually(async () => expect(await computed(page, '#hook', 'color')).toBe(PALE));
    expect(page.problems).toEqual([]);
  });

  test('a preview of the print is light, and a choice made in it shows afterwards', async () => {
    const page = await visit(stored({ mode: 'dark' }));
    await page.emulateMedia({ media: 'print' });
    await eventually(async () => expect(await computed(page, '#hook', 'color')).toBe(INK));
    expect(await page.textContent('#hook')).toBe('light');
    await page.evaluate('theming.setTheme({ palette: "ocean" })');
    await page.emulateMedia({ media: 'screen' });
    await eventually(async () =>
      expect(await computed(page, '#hook', 'color')).toBe('rgb(224, 247, 250)'),
    );
  });

  test.each(CHOICES)('%s prints in light before the bundle has run', async (_, options, ink) => {
    const page = await open(options);
    await openUnhydrated(page, site.url, 'button');
    await page.emulateMedia({ media: 'print' });
    expect([
      await computed(page, '#sheet', 'color'),
      await computed(page, 'html', 'color-scheme'),
    ]).toEqual([ink, 'light']);
  });
});

describe('an app that is dark by default', () => {
  const site = staticSite('paper.tsx', { mode: 'dark' });

  test('prints in light with JavaScript off', async () => {
    const page = await open({ javaScriptEnabled: false });
    await page.goto(site.url);
    expect(await computed(page, '#sheet', 'color')).toBe(PALE);
    await page.emulateMedia({ media: 'print' });
    expect(await computed(page, '#sheet', 'color')).toBe(INK);
  });
});
