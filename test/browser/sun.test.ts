import fc from 'fast-check';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createTheming } from 'react-native-livery/dom';
import { followSun } from 'react-native-livery/sun';
import { bundle, holdBundles, html, newTab, withBrowser } from '../support/browser';
import { serve } from '../support/server';
import { dark, light } from '../support/themes';

const open = withBrowser();
let server: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  const { ThemeScript } = createTheming({ light, dark, sun: followSun() });
  const page = html('<p>Page</p>', renderToStaticMarkup(createElement(ThemeScript)));
  const code = await bundle('web/sun.tsx');
  server = await serve(({ pathname }) => (pathname === '/app.js' ? code : page));
});
afterAll(() => server?.close());

const stored = '{"v":1,"mode":"sun"}';

test.each([
  ['Europe/Stockholm', '2026-12-21T15:00Z', 'dark'],
  ['Europe/Stockholm', '2026-06-21T19:30Z', 'light'],
  ['Asia/Kolkata', '2026-06-21T15:00Z', 'dark'],
  ['Etc/GMT-10', '2026-06-21T02:00Z', 'light'],
])(
  'in %s at %s the page is %s before its bundle, and stays so',
  async (timezoneId, time, scheme) => {
    const page = await open({
      stored,
      timezoneId,
      colorScheme: scheme === 'dark' ? 'light' : 'dark',
    });
    await page.clock.setFixedTime(time);
    const release = await holdBundles(page);
    await page.goto(server.url, { waitUntil: 'commit' });
    await page.waitForSelector('p');
    expect(await page.getAttribute('html', 'class')).toBe(scheme);
    release();
    await page.waitForLoadState();
    expect([await page.evaluate('theming.getState().scheme'), page.problems]).toEqual([scheme, []]);
  },
);

test('a reset in one tab makes another forget the place', async () => {
  // It is night at this place, and day where the time zone is.
  const first = await open({ stored, timezoneId: 'Europe/Stockholm', colorScheme: 'light' });
  await first.clock.setFixedTime('2026-06-21T12:00Z');
  await first.goto(server.url);
  await first.evaluate(`localStorage['livery.sun'] = '{"v":1,"latitude":-37.8,"longitude":145}'`);
  const second = await newTab(first.context());
  await second.clock.setFixedTime('2026-06-21T12:00Z');
  await second.goto(server.url);
  expect(await second.evaluate('theming.getState().scheme')).toBe('dark');
  await first.evaluate('theming.resetPreference()');
  await second.waitForFunction('theming.getState().preference.mode === "system"');
  await second.evaluate('theming.setTheme({ mode: "sun" })');
  expect(await second.evaluate('[theming.getState().scheme, localStorage["livery.sun"]]')).toEqual([
    'light',
    '',
  ]);
});

test('for any stored place and time, the boot script agrees with suncalc', async () => {
  const page = await open({ stored });
  await page.goto(server.url);
  const degrees = (limit: number) =>
    fc.integer({ min: -limit * 10, max: limit * 10 }).map((n) => n / 10);
  const time = fc.integer({ min: Date.UTC(2026, 0), max: Date.UTC(2040, 0) });
  const cases = fc.sample(fc.record({ latitude: degrees(90), longitude: degrees(180), time }), {
    seed: 6,
    numRuns: 400,
  });
  const booted = await page.evaluate((all) => {
    const script = document.querySelector('script')!.textContent;
    return all.map(({ time, ...place }) => {
      Date.now = () => time;
      localStorage.setItem('livery.sun', JSON.stringify(place));
      (0, eval)(script);
      return document.documentElement.className;
    });
  }, cases);
  const now = jest.spyOn(Date, 'now');
  const computed = cases.map(({ time, ...place }) => {
    now.mockReturnValue(time);
    const storage = {
      getItem: (key: string) => (key === 'livery' ? stored : JSON.stringify(place)),
      setItem() {},
    };
    const { getState, setTheme } = createTheming({ light, dark, storage, sun: followSun() });
    const { scheme } = getState();
    setTheme({ mode: 'light' });
    return scheme;
  });
  now.mockRestore();
  expect(booted).toEqual(computed);
  expect(new Set(booted).size).toBe(2);
});
