// The manual's decorators, as printed, run by Storybook's own engine for stories.
import fs from 'node:fs';
import path from 'node:path';
import { ALIASES, bundle, html, withBrowser } from '../support/browser';
import { scratch } from '../support/compile';
import { serve } from '../support/server';

const open = withBrowser();

test('a story shows in the chosen look, and another in every look', async () => {
  const manual = fs.readFileSync(path.join(__dirname, '../../docs/testing.md'), 'utf8');
  const folder = scratch('storybook');
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'looks.tsx'), /\/\/ looks\.tsx\n(.*?)```/s.exec(manual)![1]!);
  fs.writeFileSync(
    path.join(folder, 'theme.ts'),
    `import { createTheming } from 'react-native-livery';
    const of = (background, text) => ({ colors: { background, text, primary: text } });
    export const theming = createTheming({
      light: of('#ffffff', '#000000'),
      dark: of('#000000', '#ffffff'),
      palettes: { ocean: { dark: of('#000080', '#00ffff') } },
    });
    export const { ThemeScope, makeStyles } = theming;`,
  );
  const code = await bundle('storybook.tsx', { alias: { ...ALIASES, manual: folder } });
  const server = await serve(({ pathname }) => (pathname === '/app.js' ? code : html()));
  try {
    const page = await open();
    await page.goto(server.url);
    const colorsIn = async (id: string) => {
      await page.waitForSelector(`#${id} [dir=auto]`);
      return page.$$eval(`#${id} [dir=auto]`, (texts) =>
        texts.map(
          (text) =>
            `${getComputedStyle(text).color} on ${getComputedStyle(text.parentElement!).backgroundColor}`,
        ),
      );
    };
    const [light, dark, ocean] = [
      'rgb(0, 0, 0) on rgb(255, 255, 255)',
      'rgb(255, 255, 255) on rgb(0, 0, 0)',
      'rgb(0, 255, 255) on rgb(0, 0, 128)',
    ];
    expect(await colorsIn('unchosen')).toEqual([light]);
    expect(await colorsIn('chosen')).toEqual([ocean]);
    expect(await colorsIn('every')).toEqual([light, dark, ocean]);
    expect(page.problems).toEqual([]);
  } finally {
    await server.close();
  }
});
