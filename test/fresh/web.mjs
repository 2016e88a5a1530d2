// A server-rendered page on the oldest and the newest React, with /dom and with react-native-web.
import assert from 'node:assert/strict';
import { buildSync } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { launchChromium } from '../../scripts/lib/chromium.cjs';
import {
  backgroundBecomes,
  collectProblems,
  copyInto,
  emptyApp,
  installLivery,
  oldest,
  shOnNode20,
  step,
  versionIn,
  withSite,
} from './workshop.mjs';

const renderers = {
  dom: `export { createTheming } from 'react-native-livery/dom';
    export const Box = 'div', sheet = () => '';`,
  native: `import { StyleSheet } from 'react-native-web';
    export { createTheming } from 'react-native-livery';
    export { View as Box } from 'react-native-livery/ui';
    export const sheet = () => StyleSheet.getSheet().textContent;`,
};
const server = `import { renderToString } from 'react-dom/server';
  import { app } from './app.jsx';
  import { sheet } from './renderer.js';
  console.error = (...message) => { throw new Error(message.join(' ')); };
  const body = renderToString(app);
  console.log('<!doctype html><style id="react-native-stylesheet">' + sheet() + '</style>' +
    '<div id="root">' + body + '</div><script src="client.js"></script>');`;
const client = `import { hydrateRoot } from 'react-dom/client';
  import { app } from './app.jsx';
  hydrateRoot(document.getElementById('root'), app);`;

const browser = await launchChromium();

async function check(name, renderer, packages) {
  const app = emptyApp(name);
  installLivery(app, ...packages);
  assert.ok(!fs.existsSync(path.join(app, 'node_modules/react-native')));
  copyInto(app, { 'app.jsx': 'fresh/files/webApp.jsx' });
  fs.writeFileSync(path.join(app, 'renderer.js'), renderers[renderer]);
  const build = (contents, outfile, options) =>
    buildSync({
      stdin: { contents, resolveDir: app },
      absWorkingDir: app,
      outfile,
      bundle: true,
      jsx: 'automatic',
      ...options,
    });
  build(server, 'server.cjs', { platform: 'node', packages: 'external' });
  build(client, 'client.js', { define: { global: 'globalThis' } });
  // This loads dist/node, which calls require() on react-native-web: from 0.22, a package of modules.
  fs.writeFileSync(path.join(app, 'index.html'), shOnNode20(app, 'node', 'server.cjs'));

  await withSite(app, async (url) => {
    const page = await browser.newPage({ colorScheme: 'dark' });
    const problems = collectProblems(page);
    await page.goto(url);
    await page.waitForFunction(() => !document.querySelector('#root script'));
    await backgroundBecomes(page, '#card', 'rgb(0, 0, 17)');
    await page.click('#card');
    await backgroundBecomes(page, '#inverse', 'rgb(0, 0, 17)');
    assert.deepEqual([await page.evaluate('renders'), problems], [2, []]);
  });
  return `(${packages
    .map((spec) => spec.split('@')[0])
    .map((one) => `${one} ${versionIn(app, one)}`)
    .join(', ')})`;
}

const oldReact = [oldest('react'), oldest('react').replace('react', 'react-dom')];
const newReact = ['react@latest', 'react-dom@latest'];
const title = 'Web: hydrates cleanly and switches with no render';
await step(title, () => check('dom-oldest', 'dom', oldReact));
await step(title, () => check('dom-newest', 'dom', newReact));
await step(title, () => check('web-oldest', 'native', [...oldReact, oldest('react-native-web')]));
await step(title, () => check('web-newest', 'native', [...newReact, 'react-native-web@latest']));
await browser.close();
