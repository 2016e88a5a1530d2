// Expo's default template for SDK 57, moved to Livery. The template has React Compiler on.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { launchChromium } from '../../scripts/lib/chromium.cjs';
import { migrateExpoTemplate } from './migrateExpoTemplate.mjs';
import {
  appFromTemplate,
  backgroundBecomes,
  collectProblems,
  copyInto,
  installLivery,
  sh,
  step,
  withDevServer,
  withSite,
} from './workshop.mjs';

const app = appFromTemplate('expo', 'expo-template-default@57');
const cli = 'node_modules/expo/bin/cli';
const inApp = (name) => path.join(app, name);
const exportTo = (folder, platform) =>
  sh(app, 'node', cli, 'export', '--output-dir', folder, '--platform', platform);
const browser = await launchChromium();

async function screenshot(folder, route, colorScheme) {
  return withSite(inApp(folder), async (url) => {
    const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
    const problems = collectProblems(page);
    await page.goto(url + route);
    await setTimeout(2500);
    // The template's own hooks miss a dark OS at hydration, so both apps turn dark while running.
    await page.emulateMedia({ colorScheme });
    await setTimeout(500);
    const file = inApp(`${folder}-${colorScheme}-${route.slice(1) || 'home'}.png`);
    const image = await page.screenshot({ path: file, animations: 'disabled' });
    await page.close();
    return { pixels: new Uint32Array(new Uint8Array(PNG.sync.read(image).data).buffer), problems };
  });
}

async function pickDark(url) {
  const page = await browser.newPage();
  page.setDefaultTimeout(240_000);
  await page.goto(url);
  await page.waitForFunction(() => !document.querySelector('#root script'));
  await page.getByRole('radio', { name: 'Dark' }).click();
  for (const id of ['#sheet', '#value']) await backgroundBecomes(page, id, 'rgb(0, 0, 0)');
  return page;
}

await step('Expo: the template installs Livery, and exports as it is', () => {
  assert.ok(JSON.parse(fs.readFileSync(inApp('app.json'))).expo.experiments.reactCompiler);
  installLivery(app);
  exportTo('before', 'web');
});

await step('Expo: moved to Livery, it type-checks and exports for iOS, Android and the web', () => {
  migrateExpoTemplate(app);
  fs.writeFileSync(inApp('expo-env.d.ts'), '/// <reference types="expo/types" />\n');
  sh(app, 'npx', 'tsc', '--noEmit');
  exportTo('after', 'all');
});

for (const route of ['/', '/explore']) {
  for (const scheme of ['light', 'dark']) {
    await step(`Expo: ${route} looks the same in ${scheme}`, async () => {
      const [before, after] = [
        await screenshot('before', route, scheme),
        await screenshot('after', route, scheme),
      ];
      const changed = before.pixels.filter((pixel, i) => pixel !== after.pixels[i]).length;
      assert.deepEqual(
        after.problems.filter((one) => !before.problems.includes(one)),
        [],
      );
      assert.equal(changed, 0, `${changed} pixels differ; see the pictures in ${app}`);
    });
  }
}

await step('Expo: under React Compiler, a choice shows and outlasts a reload', async () => {
  copyInto(app, { 'src/app/index.tsx': 'fresh/files/expoScreen.tsx' });
  assert.match(exportTo('picker', 'web'), /React Compiler enabled/);
  await withSite(inApp('picker'), async (url) => {
    const page = await pickDark(url);
    await page.reload();
    await backgroundBecomes(page, '#value', 'rgb(0, 0, 0)');
    await page.close();
  });
});

await step('Expo: under Fast Refresh, an edited token shows and the choice stays', async () => {
  // With nothing stored, the choice has to pass from the old instance to the new.
  const theme = inApp('src/theme.ts');
  fs.writeFileSync(
    theme,
    fs.readFileSync(theme, 'utf8').replace('  light: {', '  storage: null,\n$&'),
  );
  await withDevServer(app, async (address) => {
    const page = await pickDark(address);
    await page.evaluate('window.isSamePage = true');
    const colors = inApp('src/constants/theme.ts');
    fs.writeFileSync(
      colors,
      fs.readFileSync(colors, 'utf8').replace("background: '#000000'", "background: '#102030'"),
    );
    for (const id of ['#sheet', '#value']) await backgroundBecomes(page, id, 'rgb(16, 32, 48)');
    assert.deepEqual(
      await page.evaluate('[window.isSamePage, document.documentElement.className]'),
      [true, 'dark'],
    );
  });
});

await browser.close();
