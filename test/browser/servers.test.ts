// A server's page carries the rules that it uses, and nothing of another request.
import fc from 'fast-check';
import {
  bundle,
  computed,
  eventually,
  html,
  loadOnServer,
  testIn,
  withBrowser,
  type Tab,
} from '../support/browser';
import { serve } from '../support/server';
import { openUnhydrated } from '../support/staticSite';
import { STYLE_GROUPS } from '../support/styleArbitraries';
import { midnight, ocean } from '../support/themes';
import type { Request } from './fixtures/servers/page';
import type * as Server from './fixtures/servers/server';

declare const theming: typeof Server.theming;
declare const counts: typeof Server.counts;
declare const classesFor: (style: object) => string;

const [WHITE, NAVY, SEA] = ['rgb(255, 255, 255)', 'rgb(0, 0, 17)', 'rgb(0, 34, 51)'];
const open = withBrowser();
const hosts: { close(): void }[] = [];
afterAll(() => hosts.forEach((host) => host.close()));

const given = (isDom: boolean, request?: Request) =>
  `const SETUP = { isDom: ${isDom} }, REQUEST = ${JSON.stringify(request)};`;

/** A server that has had no request yet. */
const startServer = (isDom = false) =>
  loadOnServer<typeof Server>('servers/server.tsx', {}, given(isDom));

/** Opens a server's answer in dark, with the bundle held back. */
async function visit(
  request: Request,
  { isDom = false, server = startServer(isDom), stored = 'dark', firstScript = '' } = {},
) {
  const { body, head } = await (await server).render(request);
  const code = given(isDom, request) + (await bundle('servers/client.tsx'));
  const host = await serve(({ pathname }) =>
    pathname === '/app.js' ? code : pathname === '/' ? html(body, head) : '',
  );
  hosts.push(host);
  const page = await open({ stored });
  await page.addInitScript(firstScript);
  return { page, body, hydrate: await openUnhydrated(page, host.url, 'main #late') };
}

const shown = (page: Tab, id: string, ...names: string[]) =>
  Promise.all(names.map((name) => computed(page, `#${id}`, name)));
const problemsOf = (page: Tab) => page.problems.filter((text) => !/deprecated/.test(text));

test('on the first request, what comes at once and what streams late are styled, and dark', async () => {
  const { page, body, hydrate } = await visit({ photo: '/a.png' });
  expect(body.indexOf('id="late"')).toBeGreaterThan(body.indexOf('data-lv-rules='));
  expect(/<[^<]*id="late"[^>]*/.exec(body)![0]).not.toContain('font-feature-settings');
  const read = async () => [
    await shown(page, 'card', 'height', 'background-color', 'padding-top', 'visibility'),
    await shown(page, 'inverse', 'height', 'background-color'),
    await shown(page, 'late', 'height', 'background-color', 'margin-left', 'box-shadow'),
    await shown(page, 'lateCard', 'height', 'background-color'),
    (await shown(page, 'late', 'background-image'))[0]!.endsWith('/a.png")'),
  ];
  const wanted = [
    ['44px', NAVY, '12px', 'visible'],
    ['44px', WHITE],
    ['45px', NAVY, '7px', 'rgb(238, 238, 238) 0px 0px 3px 0px'],
    ['44px', NAVY],
    true,
  ];
  expect(await read()).toEqual(wanted);
  await hydrate();
  await eventually(async () => expect(await page.evaluate('late.style.length')).toBe(0));
  expect(await read()).toEqual(wanted);
  await page.evaluate(() => theming.toggleTheme());
  expect([await computed(page, '#card'), await computed(page, '#late')]).toEqual([WHITE, WHITE]);
  expect([await page.evaluate(() => counts.renders), problemsOf(page)]).toEqual([3, []]);
});

test('an element does not show before the browser has read all of its rules', async () => {
  const { body, head } = await (await startServer()).render({});
  const host = await serve(() => html(body.slice(0, body.indexOf('{--lv-height')), head));
  hosts.push(host);
  const page = await open();
  await page.goto(host.url);
  expect(await computed(page, '#card', 'visibility')).toBe('hidden');
});

test('insets are 0 on the server, and arrive at hydration', async () => {
  const { page, hydrate } = await visit({});
  expect(await computed(page, '#inset', 'height')).toBe('0px');
  await hydrate();
  await eventually(async () => expect(await computed(page, '#inset', 'height')).toBe('20px'));
});

test('with no provider, the page has the look of the server', async () => {
  const server = startServer();
  await (await server).render({});
  const { page, hydrate } = await visit({ hasNoProvider: true }, { server });
  expect(await shown(page, 'card', 'height', 'background-color')).toEqual(['44px', WHITE]);
  await hydrate();
  await eventually(async () => expect(await computed(page, '#card')).toBe(NAVY));
  expect(problemsOf(page)).toEqual([]);
});

test('after hydration, a part that still waits keeps its rules, and later ones keep their order', async () => {
  const firstScript = 'window.until = new Promise(() => {})';
  const { page, hydrate } = await visit({ isAllAtOnce: true }, { firstScript });
  await hydrate();
  expect(await shown(page, 'late', 'margin-left', 'height')).toEqual(['7px', '45px']);
  await page.evaluate(() => {
    document.getElementById('lateCard')!.className += ` ${classesFor({ paddingTop: 1 })}`;
  });
  expect(await shown(page, 'lateCard', 'background-color', 'padding-top', 'padding-left')).toEqual([
    NAVY,
    '1px',
    '12px',
  ]);
});

test('before the bundle and after, styles in any order compute as those of StyleSheet do', async () => {
  const listIn = (group: (typeof STYLE_GROUPS)[number]) =>
    fc.array(fc.record({ isLivery: fc.boolean(), style: fc.record(group, { requiredKeys: [] }) }), {
      minLength: 1,
      maxLength: 3,
    });
  const samples = fc.sample(fc.constantFrom(...STYLE_GROUPS).chain(listIn), {
    seed: 21,
    numRuns: 120,
  });
  // react-native-web warns of some of these properties.
  const quiet = jest.spyOn(console, 'error').mockImplementation(() => {});
  const { page, hydrate } = await visit({ samples });
  quiet.mockRestore();
  const differences = () =>
    page.evaluate(
      (all) =>
        all.flatMap((list, index) => {
          const [got, wanted] = ['livery', 'plain'].map((kind) =>
            getComputedStyle(document.getElementById(kind + index)!),
          );
          return [...wanted!]
            .filter((name) => got!.getPropertyValue(name) !== wanted!.getPropertyValue(name))
            .map((name) => `${name} in ${JSON.stringify(list)}`);
        }),
      samples,
    );
  expect((await differences()).slice(0, 3)).toEqual([]);
  await hydrate();
  expect((await differences()).slice(0, 3)).toEqual([]);
});

test("the printed rules leave a keyword its meaning, and the app's own CSS its rank", async () => {
  const samples = [[{ isLivery: true, style: { textDecorationLine: 'inherit' } }]];
  const { page } = await visit({ samples });
  await page.addStyleTag({
    content: 'main div:has(> #livery0) { text-decoration-line: underline } .mine { z-index: 5 }',
  });
  await page.evaluate(`card.classList.add('mine')`);
  expect([
    await computed(page, '#livery0', 'text-decoration-line'),
    await computed(page, '#card', 'z-index'),
  ]).toEqual(['underline', '5']);
});

test("a style's text stays text in the printed rules", async () => {
  const closing = '</style><p id="hacked">';
  const style = { fontFamily: closing, '--a}*{--hacked': '1' };
  const { body } = await (
    await startServer()
  ).render({
    samples: [
      [
        { isLivery: true, style },
        { isLivery: false, style: { content: `'${closing}'` } },
      ],
    ],
  });
  expect([body.includes(closing), body.includes('--lv---a}')]).toEqual([false, false]);
});

describe.each([
  ['react-native-web', false],
  ['/dom', true],
])('on %s', (_, isDom) => {
  const withPalettes = async (...names: string[]) => {
    const server = await startServer(isDom);
    for (const name of names)
      server.theming.registerPalette(name, name === 'two' ? ocean : midnight);
    return server;
  };

  test.each([
    [['one', 'two'], ['two']],
    [
      ['one', 'two'],
      ['two', 'one'],
    ],
    [['two'], ['one', 'two']],
    [['one'], ['two']],
  ])('a palette shows where the server has %j and the browser %j', async (onServer, inBrowser) => {
    const palettes = JSON.stringify(
      inBrowser.map((name) => [name, name === 'two' ? ocean : midnight]),
    );
    const { page, hydrate } = await visit(
      {},
      {
        isDom,
        server: withPalettes(...onServer),
        stored: '{"mode":"dark","palette":"two"}',
        firstScript: `window.until = new Promise((resolve) => (window.go = resolve));
          beforeHydration = (theming) => ${palettes}.forEach((one) => theming.registerPalette(...one))`,
      },
    );
    const wasKnown = onServer.includes('two');
    expect(await computed(page, '#card')).toBe(wasKnown ? SEA : NAVY);
    await hydrate();
    await eventually(async () => expect(await computed(page, '#card')).toBe(SEA));
    if (wasKnown) expect(await computed(page, '#lateCard')).toBe(SEA);
    await page.evaluate('go()');
    await eventually(async () =>
      expect(await page.evaluate(() => counts.renders)).toBeGreaterThan(2),
    );
    await page.evaluate(() => theming.setTheme({ palette: 'default' }));
    await eventually(async () => expect(await computed(page, '#lateCard')).toBe(NAVY));
    expect(await computed(page, '#card')).toBe(NAVY);
  });

  test("a scope gives one request a tenant's colours", async () => {
    const server = startServer(isDom);
    const { page, hydrate } = await visit({ tenant: '#123456' }, { isDom, server });
    const colors = () => shown(page, 'card', 'border-top-color', 'background-color');
    expect(await colors()).toEqual(['rgb(18, 52, 86)', NAVY]);
    await hydrate();
    expect([await colors(), problemsOf(page)]).toEqual([['rgb(18, 52, 86)', NAVY], []]);
    expect(JSON.stringify(await (await server).render({}))).not.toMatch(/123456|18,52,86/);
  });

  testIn('chromium')('a page is the same after other requests as before them', async () => {
    const server = await startServer(isDom);
    const request = (serial: number): Request => ({
      photo: `/private/${serial}.png`,
      tenant: serial % 3 ? undefined : `#${200000 + serial}`,
      provider: { initialPreference: { settings: { accent: `#${100000 + serial}` } } },
    });
    const first = await server.render(request(0));
    expect(first.body).toContain('/private/0.png');
    const before = await server.render({});
    for (let serial = 1; serial <= 200; serial++) await server.render(request(serial));
    expect(await server.render({})).toEqual(before);
    expect(JSON.stringify(before)).not.toContain('private');
  });

  testIn('chromium')('a second request runs no factory, whatever look it asks for', async () => {
    const server = await startServer(isDom);
    await server.render({});
    server.counts.runs = 0;
    await server.render({});
    const initialPreference = { mode: 'dark', settings: { density: 'tight' } } as const;
    await server.render({ provider: { initialPreference } });
    expect(server.counts.runs).toBe(0);
  });
});
