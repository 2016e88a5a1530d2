import { createHash } from 'node:crypto';
import type { Theming } from 'react-native-livery';
import {
  bundle,
  computed,
  eventually,
  holdBundles,
  html,
  loadOnServer,
  newTab,
  testIn,
  twoFrames,
  withBrowser,
  type Tab,
} from '../support/browser';
import { serve } from '../support/server';
import { dark, light, ocean } from '../support/themes';
import type * as Server from './fixtures/web/server';

declare const theming: Theming<typeof light>;
declare const renders: { cards: number };

const open = withBrowser();
const servers: { close(): void }[] = [];
afterAll(() => servers.forEach((server) => server.close()));

const [WHITE, NAVY, SEA] = ['rgb(255, 255, 255)', 'rgb(0, 0, 17)', 'rgb(0, 34, 51)'];

/** Bundling takes far longer than the rest, so the fixture's inputs are added afterwards. */
const given = (setup: object, props: object) =>
  `const SETUP = ${JSON.stringify(setup)}, PROPS = ${JSON.stringify(props)};`;

/** Renders the fixture on a server, and serves the page with its bundle. */
async function site({
  setup = {},
  props = {},
  build = {},
  css = '',
  policy = (() => '') as (page: string) => string,
} = {}) {
  const server = await loadOnServer<typeof Server>('web/server.tsx', build, given(setup, props));
  const { body, head } = await server.render(props);
  const page = html(body, head + (css && `<style>${css}</style>`));
  const code = given(setup, props) + (await bundle('web/client.tsx', build));
  const headers = { 'content-security-policy': policy(page) };
  const host = await serve(({ pathname }) =>
    pathname === '/app.js' ? code : { body: page, headers },
  );
  servers.push(host);
  return host.url;
}

let plain: string;
beforeAll(async () => (plain = await site()));

const hydrated = (page: Tab) => page.waitForSelector('body[data-ready]', { state: 'attached' });
async function visit(url: string, options?: Parameters<typeof open>[0]) {
  const page = await open(options);
  await page.goto(url);
  await hydrated(page);
  return page;
}
async function visitHeld(url: string, options?: Parameters<typeof open>[0]) {
  const page = await open(options);
  const release = await holdBundles(page);
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForSelector('#late');
  return { page, hydrate: () => (release(), hydrated(page)) };
}
const root = (page: Tab) =>
  page.evaluate(() => {
    const { className, dataset } = document.documentElement;
    return [
      className,
      dataset.palette,
      dataset.contrast,
      getComputedStyle(document.documentElement).colorScheme,
    ].join(' ');
  });

describe('before the bundle loads, and after', () => {
  test.each([
    [{ colorScheme: 'dark' as const }, NAVY, 'dark default standard dark'],
    [{ stored: '{"v":1,"mode":"dark","palette":"ocean"}' }, SEA, 'dark ocean standard dark'],
    [{ colorScheme: 'dark' as const, stored: 'light' }, WHITE, 'light default standard light'],
    [
      { colorScheme: 'dark' as const, contrast: 'more' as const },
      'rgb(0, 0, 0)',
      'dark default high dark',
    ],
  ])('%j', async (options, color, attributes) => {
    const { page, hydrate } = await visitHeld(plain, options);
    expect([await computed(page, '#card'), await root(page)]).toEqual([color, attributes]);
    const bar = await computed(page, '#bar');
    await hydrate();
    await eventually(async () => expect(await computed(page, '#read')).toBe(color));
    expect([await computed(page, '#card'), await root(page)]).toEqual([color, attributes]);
    expect([await computed(page, '#bar'), await computed(page, '#card > *', 'color')]).toEqual([
      bar,
      bar,
    ]);
    expect(await page.evaluate(() => renders.cards)).toBe(3);
    expect(page.problems).toEqual([]);
  });

  const texts = [
    'dark',
    '"Dark"',
    ' OCEAN ',
    '"midnight"',
    'system',
    '',
    '{"v":1,"mode":"da',
    'null',
    '7',
    '[]',
    'sun',
    '{"mode":"sun"}',
    '{"mode":"LIGHT","palette":"gone","contrast":"high"}',
    '{"mode":{},"palette":["ocean"],"contrast":false}',
    '{"palette":"midnight","mode":"light","contrast":"high"}',
  ];
  // In order of the OS's scheme, which is slow to change in some browsers.
  test.each(
    (['light', 'dark'] as const).flatMap((scheme, side) =>
      texts.filter((_, index) => index % 2 === side).map((text) => [text, scheme] as const),
    ),
  )('the boot script and the store read %j alike, on a %s OS', async (stored, colorScheme) => {
    const { page, hydrate } = await visitHeld(plain, { stored, colorScheme });
    const booted = await root(page);
    await hydrate();
    const state = await page.evaluate(() => theming.getState());
    expect(booted).toBe(`${state.scheme} ${state.palette} ${state.contrast} ${state.scheme}`);
    expect(await page.evaluate(() => localStorage.livery)).toBe(stored);
  });

  test('with a minifier that keeps function names', async () => {
    const { page } = await visitHeld(await site({ build: { minify: true, keepNames: true } }), {
      stored: 'dark',
    });
    expect(await computed(page, '#card')).toBe(NAVY);
  });

  test('scopes and a second instance are right too', async () => {
    const { page } = await visitHeld(plain, { stored: 'light', colorScheme: 'dark' });
    expect([await computed(page, '#inverse'), await computed(page, '#badge')]).toEqual([
      NAVY,
      'rgb(255, 255, 0)',
    ]);
  });

  test('a part that hydrates after a switch catches up, and keeps its HTML meanwhile', async () => {
    const page = await open();
    await page.addInitScript('window.until = new Promise((resolve) => (window.go = resolve))');
    await page.goto(plain);
    await hydrated(page);
    await page.evaluate(() => theming.toggleTheme());
    expect(await computed(page, '#late')).toBe(NAVY);
    await page.evaluate('go()');
    await eventually(async () => expect(await page.evaluate(() => renders.cards)).toBe(3));
    expect([await computed(page, '#late'), page.problems]).toEqual([NAVY, []]);
  });

  test('a palette that arrives before hydration', async () => {
    const page = await open({ stored: '{"palette":"brand","mode":"dark"}' });
    await page.addInitScript(
      `beforeHydration = (theming) => theming.registerPalette('brand', ${JSON.stringify(ocean)})`,
    );
    await page.goto(plain);
    await eventually(async () => expect(await computed(page, '#card')).toBe(SEA));
    expect(page.problems).toEqual([]);
  });

  test.each([
    ['initialPreference', undefined],
    ['preference', 'light'],
  ])('the provider’s %s never gives way to the OS', async (prop, stored) => {
    const url = await site({ props: { [prop]: { mode: 'dark' } } });
    const { page, hydrate } = await visitHeld(url, { stored });
    await page.evaluate(`window.classes = [];
      new MutationObserver((list) => list.forEach((one) => classes.push(one.oldValue)))
        .observe(document.documentElement, { attributeFilter: ['class'], attributeOldValue: true })`);
    await hydrate();
    expect(await page.evaluate('classes')).not.toContain('light');
    expect([await root(page), page.problems]).toEqual(['dark default standard dark', []]);
  });
});

test('with JavaScript off, the page follows the OS', async () => {
  const page = await open({ javaScriptEnabled: false, colorScheme: 'dark' });
  await page.goto(plain);
  expect([await computed(page, '#card'), await computed(page, 'html', 'color-scheme')]).toEqual([
    NAVY,
    'dark',
  ]);
  await page.emulateMedia({ contrast: 'more' });
  expect(await computed(page, '#card')).toBe('rgb(0, 0, 0)');
  await page.emulateMedia({ colorScheme: 'light', contrast: 'no-preference' });
  expect(await computed(page, '#card')).toBe(WHITE);
});

test('follows the OS live, and leaves other classes alone', async () => {
  const page = await visit(plain);
  await page.evaluate(() => document.documentElement.classList.add('mine'));
  await page.emulateMedia({ colorScheme: 'dark', contrast: 'more' });
  await eventually(async () => expect(await root(page)).toBe('mine dark default high dark'));
  expect(await page.textContent('#value')).toBe('#ffffff');
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

describe('a Content Security Policy', () => {
  const hashes = (page: string, tag: string) =>
    [...page.matchAll(new RegExp(`<${tag}[^>]*>(.+?)</${tag}>`, 'gs'))]
      .map(([, text]) => `'sha256-${createHash('sha256').update(text!).digest('base64')}'`)
      .join(' ');
  // react-native-web writes a style that is not from a sheet into an attribute.
  const attributes = "style-src-attr 'unsafe-inline'";

  test.each([
    [
      'a nonce',
      {
        props: { nonce: 'abc' },
        policy: () => `script-src 'self' 'nonce-abc'; style-src 'nonce-abc'; ${attributes}`,
      },
    ],
    [
      'hashes',
      {
        policy: (page: string) =>
          `script-src 'self' ${hashes(page, 'script')}; style-src ${hashes(page, 'style')}; ${attributes}`,
      },
    ],
  ])('with %s is not violated', async (_, options) => {
    const { page, hydrate } = await visitHeld(await site(options), { stored: 'dark' });
    expect(await computed(page, '#card')).toBe(NAVY);
    await hydrate();
    await page.evaluate(() => theming.setTheme({ palette: 'ocean' }));
    expect([await computed(page, '#card'), page.problems]).toEqual([SEA, []]);
  });
});

test('with site data blocked, it follows the OS and switches', async () => {
  const page = await open({ colorScheme: 'dark' });
  await page.addInitScript(`Object.defineProperty(window, 'localStorage', {
    get() { throw new DOMException('Blocked', 'SecurityError'); } })`);
  await page.goto(plain);
  await hydrated(page);
  expect(await computed(page, '#card')).toBe(NAVY);
  await page.evaluate(() => theming.toggleTheme());
  await page.evaluate(() => dispatchEvent(new Event('pageshow')));
  expect(await computed(page, '#card')).toBe(WHITE);
  expect(page.problems).toEqual([expect.stringContaining('the app goes on')]);
});

test('two tabs stay in step, and the one that listens writes nothing', async () => {
  const first = await visit(plain);
  const second = await newTab(first.context());
  await second.addInitScript('window.writes = 0; Storage.prototype.setItem = () => writes++');
  await second.goto(plain);
  await hydrated(second);
  await first.evaluate(() => [1, 2, 3, 4, 5].forEach(() => theming.toggleTheme()));
  await eventually(async () => expect(await computed(second, '#card')).toBe(NAVY));
  expect(await computed(first, '#card')).toBe(NAVY);
  await first.evaluate(() => localStorage.clear());
  await eventually(async () => expect(await computed(second, '#card')).toBe(WHITE));
  expect(await second.evaluate('writes')).toBe(0);
});

test('storage: null keeps nothing', async () => {
  const page = await visit(await site({ setup: { storage: null } }), { stored: 'ocean' });
  await page.evaluate(() => theming.toggleTheme());
  expect([await root(page), await page.evaluate('localStorage.livery')]).toEqual([
    'dark default standard dark',
    'ocean',
  ]);
});

test.each([
  '* { transition: all 1s }',
  '@layer a { @media screen { #card { transition: background-color var(--none, 1s) } } }',
  '#root { & > div { transition-duration: 1s } }',
  '@import "data:text/css,%23card{transition:1s}";',
  'inline',
])('an instant switch does not smear, and the transition works again after it: %s', async (css) => {
  const page = await visit(plain);
  if (css === 'inline') await page.evaluate('card.style.transition = "all 1s"');
  else await page.addStyleTag({ content: css });
  const isArmed = async () =>
    expect(await computed(page, '#card', 'transition-duration')).toBe('1s');
  await eventually(isArmed);
  await page.evaluate(
    `window.runs = 0; addEventListener('transitionrun', () => runs++); theming.toggleTheme()`,
  );
  await eventually(isArmed);
  await twoFrames(page);
  expect([await computed(page, '#card'), await page.evaluate('runs')]).toEqual([NAVY, 0]);
});

test('cssVariables.channels paints hsl(var(--name)), with or without an alpha', async () => {
  const css = '#root { color: hsl(var(--text)); background: hsl(var(--text) / 0.5) }';
  const { page, hydrate } = await visitHeld(
    await site({ setup: { cssVariables: { channels: 'hsl' } }, css }),
    { stored: 'dark' },
  );
  const read = async () => [await computed(page, '#root', 'color'), await computed(page, '#root')];
  expect(await read()).toEqual(['rgb(238, 238, 238)', 'rgba(238, 238, 238, 0.5)']);
  await hydrate();
  await page.evaluate(() => theming.updateTheme({ colors: { text: '#0a7ea4' } }));
  expect(await read()).toEqual(['rgb(10, 126, 164)', 'rgba(10, 126, 164, 0.5)']);
});

test('cssVariables publishes the tokens, before the bundle and after a patch', async () => {
  const css = '#root { color: var(--my-colors-text); padding: var(--my-spacing-md) }';
  const { page, hydrate } = await visitHeld(
    await site({ setup: { cssVariables: { prefix: 'my' } }, css }),
    { stored: 'dark' },
  );
  const read = async () => [
    await computed(page, '#root', 'color'),
    await computed(page, '#root', 'padding'),
  ];
  expect(await read()).toEqual(['rgb(238, 238, 238)', '12px']);
  await hydrate();
  await page.evaluate(() => (theming.updateTheme({ spacing: { md: 5 } }), theming.toggleTheme()));
  expect(await read()).toEqual(['rgb(17, 17, 17)', '5px']);
});

test.each([
  '</script><script>window.hacked=1</script>',
  '</style><p id="hacked">',
  'red;--hacked:1',
  'red}*{--hacked:1}',
  '"',
  'a(/*',
  "url(a'b)')",
  '\\',
])('the text %s stays text, as a token, a palette name and a storage key', async (text) => {
  const hostile = {
    colors: { ...dark.colors, text: `var(--none,${text})`, primary: text },
    spacing: { md: text },
  };
  const setup = { palettes: { [text]: { dark: hostile } }, storageKey: text, cssVariables: true };
  const page = await open();
  await page.addInitScript(
    (name) => localStorage.setItem(name, JSON.stringify({ palette: name })),
    text,
  );
  await page.route(
    (url) => url.pathname === '/app.js',
    (route) => route.abort(),
  );
  await page.goto(await site({ setup }));
  expect(await root(page)).toBe(`dark ${text} standard dark`);
  expect(await computed(page, '#card')).toBe(NAVY);
  expect([await page.evaluate('typeof hacked'), await computed(page, '#bar', '--hacked')]).toEqual([
    'undefined',
    '',
  ]);
  expect(await page.textContent('#root > div')).toBe('Card');
});

testIn('chromium')(
  'interleaved server requests do not see each other’s preference, or change the store',
  async () => {
    const server = await loadOnServer<typeof Server>('web/server.tsx', {}, given({}, {}));
    const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
    const pages = await Promise.all([
      server.render({ initialPreference: { mode: 'dark' }, until: wait(30) }),
      server.render({ initialPreference: { palette: 'ocean' }, until: wait(10) }),
      server.render({ until: wait(20) }),
    ]);
    const values = pages.map(({ body }) => /id="value"[^>]*>([^<]*)/.exec(body)![1]);
    expect(values).toEqual([dark, ocean.light, light].map((theme) => theme.colors.text));
    expect(/<script>(.*?)<\/script>/.exec(pages[0]!.body)![1]!.length).toBeLessThan(1000);
    expect(server.theming.getState().theme).toEqual(light);
  },
);
