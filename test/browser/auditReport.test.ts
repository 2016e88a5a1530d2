import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { createApp } from '../support/command';

const { launchChromium } = require('../../scripts/lib/chromium.cjs');

const MARKUP = '<img src=x onerror=alert(1)>"';

test('the report shows each pair as real text, keeps names as text, and loads nothing', async () => {
  const theme = (text: string, background: string) => ({ [MARKUP]: { text, background } });
  const options = {
    light: theme('#777777', '#ffffff'),
    palettes: { [MARKUP]: { dark: theme('#ffffff', '#000000') } },
  };
  const app = createApp({ 'theme.js': `export default ${JSON.stringify(options)}` });
  app.run('audit theme.js --html report.html');

  const browser: Browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 320, height: 640 } });
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    const url = pathToFileURL(path.join(app.folder, 'report.html')).href;
    await page.goto(url);

    const painted = await page.$$eval('.sample, .fix', (samples) =>
      samples.map(
        (sample) =>
          `${getComputedStyle(sample).color} on ${getComputedStyle(sample).backgroundColor}`,
      ),
    );
    expect(painted).toEqual([
      'rgb(119, 119, 119) on rgb(255, 255, 255)',
      'rgb(118, 118, 118) on rgb(255, 255, 255)',
      'rgb(255, 255, 255) on rgb(0, 0, 0)',
    ]);
    expect(await page.innerText('#look-1')).toContain(`${MARKUP}.text`);
    expect(await page.locator('img').count()).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    expect(requests).toEqual([url]);
  } finally {
    await browser.close();
  }
});
