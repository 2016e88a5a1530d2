import { bundle, computed, eventually, servePage, withBrowser } from '../support/browser';

const open = withBrowser();
const url = servePage('styledComponents.tsx');

test('styled-components, theme-color and the standard theme follow a switch', async () => {
  const page = await open({ colorScheme: 'light' });
  await page.goto(url());
  const expectShown = (text: string, background: string, themeColor: string) =>
    eventually(async () => {
      expect(await computed(page, 'button', 'color')).toBe(text);
      expect(await computed(page, 'p', 'color')).toBe(text);
      expect(await computed(page, 'p')).toBe(background);
      expect(await page.locator('meta[name=theme-color]').getAttribute('content')).toBe(themeColor);
    });
  await expectShown('rgb(17, 17, 17)', 'rgb(255, 255, 255)', '#ffffff');
  await page.click('button');
  await expectShown('rgb(238, 238, 238)', 'rgb(0, 0, 17)', '#000011');
  expect(page.problems).toEqual([]);
});

test('/standard and /bridges load neither React Native nor the Material library', async () => {
  const code = await bundle('styledComponents.tsx', {
    alias: {},
    external: ['react-native', 'react-native-web'],
    treeShaking: false,
  });
  expect(code).toContain('surfaceContainerHighest');
  expect(code).not.toMatch(/require\("react-native(-web)?"\)|TonalPalette/);
});
