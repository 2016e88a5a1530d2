// Livery shares the page with the app's own motion, with React and with other scripts.
import fs from 'node:fs';
import path from 'node:path';
import {
  bundle,
  computed,
  engine,
  eventually,
  html,
  loadOnServer,
  twoFrames,
  withBrowser,
  type Tab,
} from '../support/browser';
import { scratch } from '../support/compile';
import { serve } from '../support/server';
import { ocean } from '../support/themes';
import type { Fixture } from './fixtures/neighbour/client';
import type * as Server from './fixtures/neighbour/server';

declare const fixture: Fixture;
declare const arrive: () => void;

const [WHITE, NAVY] = ['rgb(255, 255, 255)', 'rgb(0, 0, 17)'];
const open = withBrowser();
let server: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  const page = await (await loadOnServer<typeof Server>('neighbour/server.tsx')).render();
  const code = await bundle('neighbour/client.tsx');
  server = await serve(({ pathname }) => (pathname === '/app.js' ? code : page));
});
afterAll(() => server?.close());

/** Opens the page, in which one part has yet to hydrate. */
async function visitEarly(options?: Parameters<typeof open>[0], firstScript = '') {
  const page = await open(options);
  await page.addInitScript(firstScript);
  await page.goto(server.url);
  await page.waitForSelector('body[data-ready]', { state: 'attached' });
  await page.waitForFunction(() => 'arrive' in window);
  return page;
}

const expectConsumer = (page: Tab, text: string) =>
  eventually(async () => expect(await page.textContent('output')).toBe(text));

async function visit(...how: Parameters<typeof visitEarly>) {
  const page = await visitEarly(...how);
  await page.evaluate(() => arrive());
  await eventually(async () => expect(await page.textContent('output')).toContain('true'));
  return page;
}

describe('CSS transitions', () => {
  async function styled(css: string) {
    const page = await visit();
    await page.addStyleTag({ content: css });
    await twoFrames(page);
    return page;
  }
  async function moving(page: Tab) {
    await twoFrames(page);
    return page.evaluate(() =>
      (document.getAnimations() as CSSTransition[]).map(
        ({ effect, transitionProperty }) =>
          `${(effect as KeyframeEffect).target!.id} ${transitionProperty}`,
      ),
    );
  }
  const finishAll = (page: Tab) =>
    page.evaluate(() => document.getAnimations().forEach((one) => one.finish()));

  test.each([
    ['#menu { transition: opacity 500s } .closing { opacity: 0 }', 'opacity'],
    ['* { transition: all 500s } .closing { transform: scale(0) }', 'transform'],
    ['.closing { transition: all 500s; opacity: 0 }', 'opacity'],
    [
      '#menu { transition: all 500s } .closing { background-color: transparent !important }',
      'background-color',
    ],
  ])(
    'a menu that switches the theme leaves as it should, and nothing smears: %s',
    async (css, property) => {
      const page = await styled(css);
      await page.click('#menu');
      expect(await moving(page)).toEqual([`menu ${property}`]);
      expect([
        await computed(page, '#card'),
        await computed(page, '#menu', 'padding-top'),
        await computed(page, '#reader'),
        await computed(page, '#heir', 'color'),
      ]).toEqual([NAVY, '16px', NAVY, 'rgb(238, 238, 238)']);
      await finishAll(page);
      await page.waitForSelector('#menu', { state: 'detached' });
      expect(page.problems).toEqual([]);
    },
  );

  test('a change of colour in the same render as a switch ends at once, and tells of its end', async () => {
    const page = await styled('#menu { transition: color 500s } .closing { color: red }');
    await page.click('#menu');
    await page.waitForSelector('#menu', { state: 'detached' });
  });

  const move = `Object.assign(card.style, { outlineColor: 'red', marginTop: '50px' })`;
  const switchTheme = 'void fixture.theming.toggleTheme()';
  test.each([
    ['is under way', `${move}; new Promise(requestAnimationFrame).then(() => ${switchTheme})`],
    ['begins just before', `${move}; ${switchTheme}`],
    [
      'begins a frame later',
      `${switchTheme}; new Promise(requestAnimationFrame).then(() => void ${move})`,
    ],
  ])('one that %s goes on', async (_, script) => {
    const page = await styled('#card { transition: all 500s; outline-color: blue }');
    await page.evaluate(script);
    expect((await moving(page)).sort()).toEqual(['card margin-top', 'card outline-color']);
    expect(await computed(page, '#card')).toBe(NAVY);
  });

  test.each([
    ['.dark', 'toggleTheme()'],
    ['[data-palette=ocean]', 'setTheme({ palette: "ocean" })'],
  ])("what the app's rule for %s moves does move, and its colours jump", async (mark, call) => {
    const page = await styled(`* { transition: all 500s } #heir { stroke-dashoffset: 0 }
      ${mark} #heir { transform: rotate(90deg); stroke-dashoffset: 9px; background: red }
      ${mark} body { color: red }`);
    await page.evaluate(`window.ends = 0; addEventListener('transitionend', ({ target }) =>
      target === document.body && ends++); void fixture.theming.${call}`);
    expect((await moving(page)).sort()).toEqual(['heir stroke-dashoffset', 'heir transform']);
    expect([
      await computed(page, '#heir'),
      await computed(page, '#card', 'color'),
      await page.evaluate('ends'),
    ]).toEqual(['rgb(255, 0, 0)', 'rgb(255, 0, 0)', 0]);
  });

  test('one whose goal the switch changes arrives at once, and tells of its end', async () => {
    const page = await styled('#menu { transition: all 500s } .away { padding-top: 0 !important }');
    await page.evaluate(`menu.style.transition = 'none'; menu.classList.add('away'); menu.offsetTop;
      menu.style.transition = ''; menu.classList.remove('away')`);
    expect(await moving(page)).toEqual(['menu padding-top']);
    await page.evaluate(switchTheme);
    await page.waitForSelector('#menu', { state: 'detached' });
  });
});

describe('ThemeContext, while a part has yet to hydrate', () => {
  test.each([
    [{}, 'light'],
    [{ stored: 'ocean' }, 'light'],
    [{ stored: 'dark' }, 'dark'],
    [{ colorScheme: 'dark' as const }, 'dark'],
  ])('leaves its server content alone, and then catches up: %j', async (options, scheme) => {
    const page = await visitEarly(options);
    await page.evaluate('late.isFromServer = true');
    await twoFrames(page);
    expect(await page.locator('#fallback').count()).toBe(0);
    await page.evaluate(() => arrive());
    await expectConsumer(page, `${scheme} true`);
    expect([await page.evaluate('late.isFromServer'), page.problems]).toEqual([true, []]);
  });

  test('follows a switch at once, for which React shows the fallback', async () => {
    const page = await visitEarly();
    await page.evaluate(() => fixture.theming.toggleTheme());
    await expectConsumer(page, 'dark true');
    expect(await page.locator('#fallback').count()).toBe(1);
  });
});

describe('<html>', () => {
  const DARK = ['dark', 'default', 'standard', 'dark', NAVY, '16px'];

  /** Runs the script, and gives what the very next frame would show. */
  const nextFrameAfter = (page: Tab, script: string) =>
    page.evaluate(`${script}; new Promise(requestAnimationFrame).then(() => {
      const { className, dataset, style } = document.documentElement;
      const { backgroundColor, paddingTop } = getComputedStyle(document.getElementById('card'));
      return [className, dataset.palette, dataset.contrast, style.colorScheme, backgroundColor, paddingTop];
    })`) as Promise<string[]>;

  const replace = `{
    const fresh = document.createElement('html');
    fresh.append(document.createElement('head'), document.body);
    document.documentElement.replaceWith(fresh);
  }`;

  test.each([
    ['an error page with no provider takes over', 'fixture.showErrorPage()', 'dark'],
    ['React gives it a class', `fixture.rerender({ className: 'inter' })`, 'inter dark'],
    [
      'React gives it the other look',
      `fixture.rerender({ className: 'light', 'data-palette': 'x', style: { colorScheme: 'light' } })`,
      'dark',
    ],
    ['the element is replaced', replace, 'dark'],
    [
      'a router clears it, and the adopted sheets',
      `document.adoptedStyleSheets = [];
      for (const name of document.documentElement.getAttributeNames()) document.documentElement.removeAttribute(name)`,
      'dark',
    ],
  ])('has the look again by the next frame when %s', async (_, script, className) => {
    const page = await visit({ stored: 'dark' });
    expect(await nextFrameAfter(page, script)).toEqual([className, ...DARK.slice(1)]);
    expect(await nextFrameAfter(page, `document.documentElement.className = ''`)).toEqual(DARK);
    await page.evaluate(() => fixture.theming.toggleTheme());
    expect([await computed(page, '#card'), page.problems]).toEqual([WHITE, []]);
  });

  test('has it again in a browser that cannot construct style sheets', async () => {
    const page = await visit({ stored: 'dark' }, 'delete Document.prototype.adoptedStyleSheets');
    expect(await nextFrameAfter(page, replace)).toEqual(DARK);
  });

  test('has the class of the instance that switched last', async () => {
    const page = await visit();
    const other = `window.other = fixture.createTheming({ light: { a: 1 }, dark: { a: 2 }, storage: null })`;
    const classAfter = async (script: string) => (await nextFrameAfter(page, script))[0];
    expect(await classAfter(`${other}; other.setTheme({ mode: 'dark' })`)).toBe('dark');
    expect(await classAfter(`document.documentElement.className = ''`)).toBe('dark');
    expect(await classAfter(`fixture.theming.setTheme({ palette: 'ocean' })`)).toBe('light');
  });

  test('a script that undoes every repair does not hang the page', async () => {
    const page = await visit({ stored: 'dark' });
    const script = `const html = document.documentElement;
      const undo = () => html.className === 'theirs' || (html.className = 'theirs');
      new MutationObserver(undo).observe(html, { attributes: true });
      undo()`;
    expect(await nextFrameAfter(page, script)).toEqual(['theirs', ...DARK.slice(1)]);
  });
});

test("the manual's Frame gives a portal into an iframe one look, and keeps it current", async () => {
  const manual = fs.readFileSync(path.join(__dirname, '../../docs/web.md'), 'utf8');
  const folder = scratch(`frame-${engine}`);
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'Frame.tsx'), /\/\/ Frame\.tsx\n(.*?)```/s.exec(manual)![1]!);
  fs.writeFileSync(
    path.join(folder, 'theme.ts'),
    `import { createTheming } from 'react-native-livery';
    import { definition } from '../../support/themes';
    export const theming = createTheming(definition);`,
  );
  const alias = { 'react-native': 'react-native-web', manual: folder };
  const code = await bundle('neighbour/framed.tsx', { alias });
  const host = await serve(({ pathname }) => (pathname === '/app.js' ? code : html()));
  try {
    const page = await open();
    await page.goto(host.url);
    const shown = () =>
      page.evaluate(() => {
        const frame = document.querySelector('iframe')!.contentDocument!;
        const { backgroundColor, padding } = getComputedStyle(frame.getElementById('card')!);
        return [frame.documentElement.className, backgroundColor, padding];
      });
    await eventually(async () => expect(await shown()).toEqual(['light', WHITE, '8px']));
    await page.evaluate('theming.toggleTheme()');
    expect(await shown()).toEqual(['dark', NAVY, '12px']);
    await page.evaluate(`theming.registerPalette('late', ${JSON.stringify(ocean)})`);
    expect(await shown()).toEqual(['dark', NAVY, '12px']);
    const widths = await page.evaluate(`[...Array(40).keys()].map((width) => {
      setWidth(100 + width);
      return frames[0].document.getElementById('card').offsetWidth - 100;
    })`);
    expect(widths).toEqual([...Array(40).keys()]);
    await page.evaluate(`theming.setTheme({ palette: 'late' })`);
    expect([await shown(), page.problems]).toEqual([['dark', 'rgb(0, 34, 51)', '12px'], []]);
  } finally {
    host.close();
  }
});
