import fc from 'fast-check';
import { computed, eventually, newTab, servePage, withBrowser, type Tab } from '../support/browser';
import { hydrated, openUnhydrated, staticSite } from '../support/staticSite';
import { ocean } from '../support/themes';
import type * as Fixture from './fixtures/settings/page';
import type { kit as Kit } from './fixtures/web/playground';

declare const theming: typeof Fixture.theming;
declare const counts: typeof Fixture.counts;
declare const kit: typeof Kit;

const open = withBrowser();
const [WHITE, BLACK, IVORY, PLUM] = ['255, 255, 255', '0, 0, 0', '255, 250, 240', '17, 0, 34'].map(
  (one) => `rgb(${one})`,
);
const shown = async (page: Tab) => [
  await computed(page, '#card'),
  await computed(page, '#inverse'),
  await computed(page, '#card', 'padding-top'),
];

describe.each(['react-native-web', '/dom'])('on %s', (renderer) => {
  const site = staticSite('settings/page.tsx', { isDom: renderer === '/dom' });

  test('listed settings and the palettes of both schemes are right before the bundle, and switch with no render', async () => {
    const page = await open({
      colorScheme: 'dark',
      stored:
        '{"v":1,"lightPalette":"paper","darkPalette":"midnight","settings":{"density":"tight"}}',
    });
    const hydrate = await openUnhydrated(page, site.url, '#inverse');
    expect(await shown(page)).toEqual([PLUM, IVORY, '6px']);
    expect(await computed(page, 'html', '--spacing-md')).toMatch(/^\s*6px\s*$/);
    await hydrate();
    expect(await shown(page)).toEqual([PLUM, IVORY, '6px']);
    await page.evaluate(() =>
      theming.setTheme({ lightPalette: null, settings: { trueBlack: true, density: 'roomy' } }),
    );
    expect(await shown(page)).toEqual([BLACK, WHITE, '12px']);
    expect([await page.evaluate(() => counts.renders), page.problems]).toEqual([2, []]);
  });

  test('any other setting, and a kept palette, arrive at hydration in one step', async () => {
    const page = await open();
    await page.goto(site.url);
    await hydrated(page);
    await page.evaluate((palette) => {
      theming.setTheme({ darkPalette: theming.registerPalette('brand', palette, { keep: true }) });
      // As a slider does. The last of these is written only as the page is left.
      for (let blue = 0; blue <= 9; blue++)
        theming.setTheme({ settings: { accent: `#00000${blue}` } });
    }, ocean);
    await page.reload();
    await eventually(async () =>
      expect(await computed(page, '#card', 'border-top-color')).toBe('rgb(0, 0, 9)'),
    );
    expect(await shown(page)).toEqual([WHITE, 'rgb(0, 34, 51)', '12px']);
    expect([await page.evaluate(() => counts.renders), page.problems]).toEqual([4, []]);
  });
});

describe('the page', () => {
  const site = staticSite('settings/page.tsx', {
    defaultPreference: { darkPalette: 'midnight', settings: { density: 'tight' } },
  });

  test('has a boot script under 1.5 kB, which reads any record as the store does', async () => {
    const script = /<script>(.*?)<\/script>/.exec(site.body)![1]!;
    expect(script.length).toBeLessThan(1500);
    const palette = fc.constantFrom('default', 'Ocean', 'midnight', 'paper', 'gone', null, 7);
    const optional = { requiredKeys: [] };
    const settings = fc.record(
      {
        trueBlack: fc.constantFrom(true, false, 'true', 1),
        density: fc.constantFrom('roomy', 'tight', 'Roomy', null),
      },
      optional,
    );
    const record = fc.record(
      {
        mode: fc.constantFrom('system', 'light', 'dark', 'sun'),
        contrast: fc.constantFrom('system', 'high'),
        palette,
        lightPalette: palette,
        darkPalette: palette,
        settings: fc.oneof(settings, settings, fc.constantFrom(null, 'tight')),
      },
      optional,
    );
    const page = await open();
    await page.goto(site.url);
    await hydrated(page);
    const results = await page.evaluate(
      ({ records, script }) =>
        records.map((one) => {
          const html = document.documentElement;
          const name = html
            .getAttributeNames()
            .find((attribute) => attribute.startsWith('data-lv'))!;
          const read = () => [
            html.getAttribute(name)!.replace(/ \d+$/, ''),
            html.className,
            html.dataset.palette,
            html.dataset.contrast,
          ];
          localStorage.setItem('livery', JSON.stringify({ v: 1, ...one }));
          dispatchEvent(new StorageEvent('storage', { key: 'livery' }));
          const byStore = read();
          (0, eval)(script);
          return { byStore, byScript: read() };
        }),
      { records: fc.sample(record, { seed: 13, numRuns: 500 }), script },
    );
    expect(results.map(({ byScript }) => byScript)).toEqual(results.map(({ byStore }) => byStore));
    expect(new Set(results.map(({ byStore }) => byStore[0])).size).toBeGreaterThan(40);
  });

  test('has the defaults with JavaScript off', async () => {
    const page = await open({ javaScriptEnabled: false, colorScheme: 'dark' });
    await page.goto(site.url);
    expect(await shown(page)).toEqual([PLUM, WHITE, '6px']);
  });

  test('passes settings and kept palettes on to another tab', async () => {
    const first = await open();
    const second = await newTab(first.context());
    for (const page of [first, second]) await page.goto(site.url).then(() => hydrated(page));
    const keep = (background: string) =>
      first.evaluate((background) => {
        const palette = theming.registerPalette(
          'brand',
          { light: { colors: { background } } },
          { base: 'default', keep: true },
        );
        theming.setTheme({ lightPalette: palette, settings: { density: 'roomy' } });
      }, background);
    for (const background of [IVORY, BLACK]) {
      await keep(background!);
      await eventually(async () => expect(await shown(second)).toEqual([background, PLUM, '12px']));
    }
    await first.evaluate(() => theming.removePalette('brand'));
    await eventually(async () => expect(await computed(second, '#card')).toBe(WHITE));
  });

  test('signs out in every tab, and keeps what the app wrote under the same key', async () => {
    const first = await open();
    const second = await newTab(first.context());
    for (const page of [first, second]) await page.goto(site.url).then(() => hydrated(page));
    await first.evaluate((palette) => {
      localStorage.livery = '{"v":1,"language":"sv"}';
      theming.setTheme({ palette: theming.registerPalette('brand', palette, { keep: true }) });
    }, ocean);
    await eventually(async () =>
      expect(await computed(second, '#card')).toBe('rgb(224, 247, 250)'),
    );
    await second.evaluate(() => theming.resetPreference());
    for (const page of [first, second]) {
      await eventually(async () => expect(await shown(page)).toEqual([WHITE, PLUM, '6px']));
      expect(await page.evaluate(() => theming.hasPalette('brand'))).toBe(false);
    }
    await first.evaluate(() => theming.setTheme({ mode: 'dark' }));
    expect(await first.evaluate(() => ({ ...localStorage }))).toEqual({
      livery: '{"v":1,"mode":"dark","language":"sv"}',
      'livery.palette.brand': '',
    });
  });

  test('is right before the bundle from the visit after a migration', async () => {
    const page = await open({ stored: '{"theme":"dark"}' });
    await page.goto(site.url);
    await hydrated(page);
    await openUnhydrated(page, `${site.url}/again`, '#inverse');
    expect(await computed(page, '#card')).toBe(PLUM);
  });
});

describe('a factory', () => {
  const address = servePage('web/playground.tsx');

  test('runs once for each distinct set of the tokens that it reads, and is right in all', async () => {
    const page = await open();
    await page.goto(address());
    const result = await page.evaluate(async () => {
      const flag = (key: string) => ({
        default: false,
        apply: (_: unknown, isOn: boolean) => ({ [key]: isOn }),
      });
      const theme = (hue: number) => ({
        ink: `rgb(${hue}, 0, 0)`,
        a: false,
        b: false,
        title: { fontSize: 10 },
      });
      const pair = (hue: number) => ({ light: theme(hue), dark: theme(hue + 1) });
      const palette = (hue: number) => ({ ...pair(hue), highContrast: pair(hue + 2) });
      const { makeStyles, setTheme } = kit.Livery.createTheming({
        ...palette(0),
        palettes: Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`p${n}`, palette(n * 10)])),
        settings: {
          a: flag('a'),
          b: flag('b'),
          size: {
            default: 10,
            values: [10, 20, 30],
            apply: (_, fontSize) => ({ title: { fontSize } }),
          },
        },
      });
      type Theme = ReturnType<typeof theme>;
      const factories = {
        nothing: () => ({ margin: 1 }),
        ink: (t: Theme) => ({ color: t.ink }),
        group: (t: Theme) => t.title,
        both: (t: Theme) => ({ margin: t.a && t.b ? 2 : 1 }),
        scheme: (_: Theme, scheme: () => string) => ({ margin: scheme() === 'dark' ? 2 : 1 }),
      };
      const runs: Record<string, number> = {};
      let renders = 0;
      kit.render(
        Object.entries(factories).map(([id, factory]) => {
          const useStyles = makeStyles((t, _, look) => {
            runs[id] = (runs[id] ?? 0) + 1;
            return { style: factory(t, () => look.scheme) };
          });
          const Row = () => (renders++, kit.h(kit.Native.Text, { id, style: useStyles().style }));
          return kit.h(Row, { key: id });
        }),
      );
      const read = () => [
        kit.css('ink').color,
        kit.css('group').fontSize,
        kit.css('both').marginTop,
        kit.css('scheme').marginTop,
      ];
      await setTheme({ palette: 'p2', settings: { a: true, size: 30 } });
      const first = read();
      await setTheme({ mode: 'dark', contrast: 'high', settings: { b: true } });
      return { runs, renders, looks: [first, read()] };
    });
    // Of 288 themes.
    expect(result).toEqual({
      runs: { nothing: 1, ink: 24, group: 3, both: 3, scheme: 2 },
      renders: 5,
      looks: [
        ['rgb(20, 0, 0)', '30px', '1px', '1px'],
        ['rgb(23, 0, 0)', '30px', '2px', '2px'],
      ],
    });
  });
});
