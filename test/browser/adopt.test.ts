import path from 'node:path';
import { contrastRatio } from 'react-native-livery/color';
import { appWith, PLAIN_APP } from '../support/adopt';
import { bundle, computed, eventually, html, withBrowser, type Tab } from '../support/browser';
import { serve } from '../support/server';

const open = withBrowser();
const ENTRY = `import { AppRegistry } from 'react-native';
  import App from './App';
  AppRegistry.registerComponent('app', () => App);
  AppRegistry.runApplication('app', { rootTag: document.getElementById('root') });`;
const PAGE = html(
  '',
  '<style>html, body, #root { display: flex; flex: 1; height: 100%; margin: 0 }</style>',
);

let server: Awaited<ReturnType<typeof serve>>;
let shown: 'before' | 'after';
beforeAll(async () => {
  const code = { before: '', after: '' };
  for (const name of ['before', 'after'] as const) {
    const app = appWith({ ...PLAIN_APP, 'index.js': ENTRY });
    if (name === 'after') app.report('. --write');
    const tsconfig = path.join(app.folder, 'tsconfig.json');
    code[name] = await bundle(name, {
      entryPoints: [path.join(app.folder, 'index.js')],
      tsconfig,
      tsconfigRaw: undefined,
    });
  }
  server = await serve(({ pathname }) => (pathname === '/app.js' ? code[shown] : PAGE));
});
afterAll(() => server?.close());

async function show(name: typeof shown, colorScheme: 'light' | 'dark') {
  shown = name;
  const page = await open({ colorScheme, viewport: { width: 360, height: 600 } });
  await page.goto(server.url);
  await page.waitForSelector('input');
  return page;
}

/** The colour of each text, and of the nearest fill behind it. */
const textsOf = (page: Tab) =>
  page.evaluate(() =>
    [...document.querySelectorAll('[dir=auto], span')].map((element) => {
      let holder = element;
      while (getComputedStyle(holder).backgroundColor === 'rgba(0, 0, 0, 0)')
        holder = holder.parentElement!;
      return [getComputedStyle(element).color, getComputedStyle(holder).backgroundColor] as const;
    }),
  );

test('light is the same, pixel for pixel', async () => {
  const before = await (await show('before', 'light')).pixels();
  const page = await show('after', 'light');
  expect((await page.pixels()).data.equals(before.data)).toBe(true);
  expect(page.problems).toEqual([]);
});

test('when the OS turns dark, every fill follows and every text passes AA', async () => {
  const page = await show('after', 'light');
  await page.emulateMedia({ colorScheme: 'dark' });
  await eventually(async () => {
    const texts = await textsOf(page);
    expect(texts.length).toBeGreaterThan(15);
    expect(
      texts.filter(
        ([ink, fill]) => contrastRatio(ink, fill) < 4.5 || contrastRatio('white', fill) < 4.5,
      ),
    ).toEqual([]);
  });
  expect(await computed(page, 'input', 'color')).toBe('rgb(238, 238, 238)');
  expect(await textsOf(page)).toEqual(await textsOf(await show('after', 'dark')));
});
