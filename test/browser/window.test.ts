import { computed, eventually, testIn, withBrowser, type Tab } from '../support/browser';
import { hydrated, openUnhydrated, staticSite } from '../support/staticSite';

const open = withBrowser();
const [WHITE, NAVY, INK] = ['rgb(255, 255, 255)', 'rgb(0, 0, 17)', 'rgb(17, 17, 17)'];
const LAYOUTS: [number, string[]][] = [
  [599, ['column', '12px', 'left', WHITE, 'none']],
  [600, ['column', '24px', 'left', WHITE, 'none']],
  [840, ['row', '24px', 'left', WHITE, '720px']],
  [1200, ['row', '24px', 'center', INK, '720px']],
];

async function layoutOf(page: Tab) {
  const values = [];
  for (const name of ['flex-direction', 'padding-top', 'text-align', 'background-color']) {
    values.push(await computed(page, '#layout', name));
  }
  return [...values, await computed(page, '#partial', 'max-width')];
}

async function expectEachLayout(page: Tab) {
  for (const [width, layout] of LAYOUTS) {
    await page.setViewportSize({ width, height: 600 });
    await eventually(async () => expect([width, await layoutOf(page)]).toEqual([width, layout]));
  }
}

describe.each(['react-native-web', '/dom'])('on %s', (renderer) => {
  const site = staticSite('window/page.tsx', { isDom: renderer === '/dom' });

  test('with JavaScript off, the page is right at every width', async () => {
    const page = await open({ javaScriptEnabled: false });
    await page.goto(site.url);
    await expectEachLayout(page);
  });

  test('the window and the insets arrive at hydration, and a breakpoint renders nothing', async () => {
    const page = await open({ viewport: { width: 900, height: 600 } });
    const hydrate = await openUnhydrated(page, site.url, '#late');
    const sized = async () => [
      await computed(page, '#sized', 'width'),
      await computed(page, '#sized', 'margin-top'),
      await page.textContent('#name'),
    ];
    expect(await sized()).toEqual(['0px', '0px', 'compact']);
    await hydrate();
    await eventually(async () => expect(await sized()).toEqual(['90px', '20px', 'expanded']));
    await expectEachLayout(page);
    await eventually(async () => expect(await sized()).toEqual(['120px', '20px', 'large']));
    await page.evaluate('theming.setTheme({ settings: { density: "tight" } })');
    expect(await computed(page, '#layout', 'padding-top')).toBe('12px');
    expect([
      await page.evaluate('renders.filter((id) => id === "layout").length'),
      page.problems,
    ]).toEqual([1, []]);
  });

  testIn('chromium')("a phone's window shrinks again, though the page overflows it", async () => {
    const page = await open({ isMobile: true, viewport: { width: 390, height: 844 } });
    await page.goto(site.url);
    await hydrated(page);
    // Ten times a tenth of the window.
    await page.addStyleTag({ content: '#sized { zoom: 10; height: 1px }' });
    for (const [width, height] of [
      [844, 390],
      [390, 844],
    ] as const) {
      await page.setViewportSize({ width, height });
      await eventually(async () =>
        expect(parseFloat(await computed(page, '#sized', 'width'))).toBeCloseTo(width / 10, 1),
      );
    }
  });

  test('a child that hydrates late, and spreads a style that it was passed, turns dark', async () => {
    const page = await open({ colorScheme: 'dark' });
    await page.addInitScript('window.until = new Promise((resolve) => (window.go = resolve))');
    await page.goto(site.url);
    await hydrated(page);
    await page.evaluate('go()');
    await page.waitForFunction('renders.includes("late")');
    await eventually(async () => expect(await computed(page, '#late')).toBe(NAVY));
    expect(page.problems).toEqual([]);
  });
});
