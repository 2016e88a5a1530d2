// The app of test/expo-newest, for the checks that install it afresh. Its SDK has no template yet.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { launchChromium } from '../../scripts/lib/chromium.cjs';
import { backgroundBecomes, collectProblems, copyInto, emptyApp, withSite } from './workshop.mjs';

export function newestApp(name) {
  const app = emptyApp(name);
  const files = ['package.json', 'app.config.js', 'app', 'src'];
  copyInto(app, Object.fromEntries(files.map((file) => [file, `expo-newest/${file}`])));
  const config = { extends: 'expo/tsconfig.base', compilerOptions: { strict: true } };
  fs.writeFileSync(
    path.join(app, 'tsconfig.json'),
    JSON.stringify({ ...config, include: ['app', 'src'] }),
  );
  return app;
}

/** The exported site must be dark with no bundle, and must hydrate and switch with it. */
export async function checkSite(app) {
  const browser = await launchChromium();
  try {
    await withSite(path.join(app, 'dist'), async (url) => {
      const page = await browser.newPage({ colorScheme: 'dark' });
      const problems = collectProblems(page);
      await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript' }));
      await page.goto(url);
      const look = await page.$eval('#bar', (bar) => {
        const { height, backgroundColor } = getComputedStyle(bar);
        return [height, backgroundColor];
      });
      assert.deepEqual(look, ['44px', 'rgb(0, 0, 17)']);

      await page.unroute('**/*.js');
      await page.reload();
      await page.waitForFunction(() =>
        Object.keys(document.querySelector('#bar')).some((key) => key.startsWith('__reactProps')),
      );
      await page.getByRole('button', { name: 'Switch' }).click();
      await backgroundBecomes(page, '#bar', 'rgb(255, 255, 255)');
      assert.deepEqual(problems, []);
    });
  } finally {
    await browser.close();
  }
}
