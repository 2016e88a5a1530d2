// What react-native-web does differently from 0.22 on. The project `previous-browser` has 0.21.
import type { Page } from 'playwright-core';
import { computed, eventually, servePage, withBrowser } from '../support/browser';
import type * as Fixture from './fixtures/nativeWeb';

declare const PACKAGES_IN: string;
declare const kit: typeof Fixture.kit;
declare const theming: ReturnType<typeof Fixture.kit.createTheming>;
declare const flips: unknown[];

const { version } = require(`${PACKAGES_IN}/node_modules/react-native-web/package.json`);
const testFrom22 = /^0\.(19|20|21)\./.test(version) ? test.skip : test;

const open = withBrowser();
const url = servePage('nativeWeb.tsx');

async function start(options?: Parameters<typeof open>[0]) {
  const page = await open(options);
  await page.goto(url());
  return page;
}

test('the space bar presses each kind of control once, and does not scroll', async () => {
  const page = await start();
  await page.evaluate(() => {
    const { h, Ui } = kit;
    const flips: unknown[] = [];
    Object.assign(window, { flips });
    const button = (role: 'button' | 'checkbox' | 'radio' | 'switch') =>
      h(Ui.Button, { role, title: role, onPress: () => flips.push(role) });
    kit.render(
      h(
        Ui.View,
        { style: { height: 5000 } },
        h(Ui.Switch, { onValueChange: (value) => void flips.push(value) }),
        ...(['button', 'checkbox', 'radio', 'switch'] as const).map(button),
      ),
    );
    document.querySelector<HTMLElement>('[role=switch]')!.focus();
  });
  for (let control = 0; control < 5; control++) {
    if (control) await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
  }
  expect(await page.evaluate(() => [...flips, scrollY])).toEqual([
    true,
    'button',
    'checkbox',
    'radio',
    'switch',
    0,
  ]);
});

describe('a system colour', () => {
  /** What the browser makes of a system colour, in the page's present scheme. */
  const systemColor = (page: Page, name: string) =>
    page.evaluate((name) => {
      const probe = document.body.appendChild(document.createElement('i'));
      probe.style.color = name;
      return getComputedStyle(probe).color;
    }, name);

  // react-native-web gives the first two by name, and the last as a var().
  testFrom22.each(['LinkText', 'graytext', 'Mark'])(
    '%s is painted as a prop and as a token',
    async (name) => {
      const page = await start();
      await page.evaluate((name) => {
        const { h, Ui, light, dark } = kit;
        const color = kit.Native.PlatformColor(name);
        const theming = kit.createTheming({
          light: { colors: { ...light.colors, primary: color, error: color } },
          dark: { colors: { ...dark.colors, primary: color, error: '#ff8080' } },
        });
        Object.assign(window, { theming });
        kit.render(
          h(
            theming.ThemeProvider,
            null,
            h(Ui.Text, { id: 'prop', color }, 'Text'),
            h(Ui.View, { id: 'fill', background: color }, h(Ui.Text, null, 'On it')),
            h(Ui.Text, { id: 'token', color: 'primary' }, 'Text'),
            h(Ui.Text, { id: 'mixed', color: 'error' }, 'Text'),
            h(Ui.Button, { id: 'button', title: 'Button' }),
            h(Ui.Slider, { containerColor: color }),
          ),
        );
      }, name);
      for (const mode of ['light', 'dark'] as const) {
        await page.evaluate((mode) => theming.setTheme({ mode }), mode);
        const wanted = await systemColor(page, name);
        await eventually(async () =>
          expect([
            await computed(page, '#prop', 'color'),
            await computed(page, '#fill'),
            await computed(page, '#token', 'color'),
            await computed(page, '#button'),
            await computed(page, '#mixed', 'color'),
          ]).toEqual([...Array(4).fill(wanted), mode === 'light' ? wanted : 'rgb(255, 128, 128)']),
        );
      }
      expect(page.problems).toEqual([]);
    },
  );
});

describe("React Native's useColorScheme", () => {
  const mount = (page: Page, options = {}, hasDark = true) =>
    page.evaluate(
      ({ options, hasDark }) => {
        const theming = kit.createTheming({
          light: kit.light,
          dark: hasDark ? kit.dark : undefined,
          ...options,
        });
        Object.assign(window, { theming });
        kit.render(kit.h(theming.ThemeProvider, null, kit.h(kit.Scheme)));
        return document.getElementById('scheme')!.textContent;
      },
      { options, hasDark },
    );
  const choose = (page: Page, mode: 'light' | 'dark' | 'system') =>
    page.evaluate((mode) => theming.setTheme({ mode }), mode);
  /** What the hook gives, what Livery shows, and the page's `color-scheme`. */
  const expectSchemes = (page: Page, ...wanted: string[]) =>
    eventually(async () =>
      expect(
        await page.evaluate(() => [
          document.getElementById('scheme')!.textContent,
          theming.getState().scheme,
          getComputedStyle(document.documentElement).colorScheme,
        ]),
      ).toEqual(wanted),
    );

  testFrom22('follows the choice, and the OS again after it', async () => {
    const page = await start({ stored: 'dark' });
    expect(await mount(page)).toBe('dark');
    await choose(page, 'light');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expectSchemes(page, 'light', 'light', 'light');
    await choose(page, 'system');
    await expectSchemes(page, 'dark', 'dark', 'dark');
    await page.emulateMedia({ colorScheme: 'light' });
    await expectSchemes(page, 'light', 'light', 'light');
    await choose(page, 'dark');
    await expectSchemes(page, 'dark', 'dark', 'dark');
    expect(page.problems).toEqual([]);
  });

  testFrom22('gives the only scheme that there is a theme for', async () => {
    const page = await start({ colorScheme: 'dark' });
    expect(await mount(page, {}, false)).toBe('light');
  });

  test('is left alone by an instance that does not sync the platform', async () => {
    const page = await start();
    await mount(page, { syncPlatform: false });
    await choose(page, 'dark');
    await expectSchemes(page, 'light', 'dark', 'normal');
  });
});
