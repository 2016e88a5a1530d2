// Follows docs/getting-started.md to the letter, with the packed package in place of the published one.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { launchChromium } from '../../scripts/lib/chromium.cjs';
import { manifest, root } from '../../scripts/lib/project.mjs';
import { runTestingSample } from './testingSample.mjs';
import {
  collectProblems,
  installLivery,
  samplesOf,
  sh,
  step,
  versionIn,
  withDevServer,
  workshop,
} from './workshop.mjs';

const page = fs.readFileSync(path.join(root, 'docs/getting-started.md'), 'utf8');
const blocks = (language) => samplesOf('getting-started', language);
const app = path.join(workshop, 'my-app');

const sdkOf = (version) => parseInt(version, 10);
const example = JSON.parse(fs.readFileSync(path.join(root, 'example/package.json'), 'utf8'));

/** A registry may have a newer SDK than it has a template for. The app is then upgraded to it. */
function catchUpWithExample() {
  const { expo } = example.dependencies;
  if (sdkOf(versionIn(app, 'expo')) >= sdkOf(expo)) return;
  console.log(`The template is on Expo ${versionIn(app, 'expo')}. Moving the app to ${expo}.`);
  const file = path.join(app, 'package.json');
  const own = JSON.parse(fs.readFileSync(file, 'utf8'));
  for (const name of Object.keys(own.dependencies))
    own.dependencies[name] = example.dependencies[name] ?? `${sdkOf(expo)}`;
  Object.assign(own.devDependencies, example.devDependencies);
  fs.writeFileSync(file, JSON.stringify(own, null, 2));
  for (const name of ['node_modules', 'package-lock.json'])
    fs.rmSync(path.join(app, name), { recursive: true });
  sh(app, 'npm', 'install', '--no-audit');
}

await step('Tutorial: its commands create the app', () => {
  fs.rmSync(app, { recursive: true, force: true });
  let cwd = workshop;
  for (const line of blocks('sh')[0].trim().split('\n')) {
    const [command, ...args] = line.split(' ');
    if (command === 'cd') cwd = path.join(cwd, args[0]);
    else sh(cwd, command, '--yes', ...args.filter((one) => one !== manifest.name));
    if (args[0].startsWith('create-expo')) catchUpWithExample();
    if (args.includes(manifest.name)) installLivery(cwd);
  }
  const [, before, after] = /change `(.*?)` to `(.*?)`/.exec(page);
  const config = fs.readFileSync(path.join(app, 'app.json'), 'utf8');
  assert.ok(config.includes(before));
  fs.writeFileSync(path.join(app, 'app.json'), config.replace(before, after));
  return `(Expo ${versionIn(app, 'expo')})`;
});

await step('Tutorial: its files type-check, and bundle for iOS and Android', () => {
  for (const code of blocks('tsx?'))
    fs.writeFileSync(path.join(app, /^\/\/ (.*)/.exec(code)[1]), code);
  sh(app, 'npx', 'tsc', '--noEmit');
  sh(app, 'npx', 'expo', 'export', '--platform', 'ios', '--platform', 'android');
});

await step('Tutorial: the installed package has the pages that its README links to', () => {
  const installed = path.join(app, 'node_modules', manifest.name);
  const readme = fs.readFileSync(path.join(installed, 'README.md'), 'utf8');
  const links = [...readme.matchAll(/(?:\]\(|src=")(?!https?:)([^)#"]+)/g)].map(([, file]) => file);
  assert.ok(links.length > 10);
  assert.deepEqual(
    links.filter((file) => !fs.existsSync(path.join(installed, file))),
    [],
  );
});

await step('Tutorial: in the browser, the choices show and outlast a reload', async () => {
  const browser = await launchChromium();
  try {
    await withDevServer(app, async (url) => {
      const tab = await browser.newPage({ viewport: { width: 390, height: 700 } });
      const problems = collectProblems(tab);
      tab.on(
        'console',
        (message) => /Livery/.test(message.text()) && problems.push(message.text()),
      );
      tab.setDefaultTimeout(240_000);
      await tab.goto(url);
      const link = tab.getByRole('button', { name: 'Settings' });
      await link.click();
      await tab.screenshot({ path: path.join(app, 'light.png') });
      for (const name of ['Dark', 'Ocean']) await tab.getByRole('radio', { name }).click();
      await tab.getByRole('switch', { name: 'True Black' }).click();
      await tab.screenshot({ path: path.join(app, 'dark.png'), animations: 'disabled' });
      await tab.reload();
      const colors = await link.evaluate((button) => [
        getComputedStyle(button.firstChild).color,
        getComputedStyle(button.parentElement.parentElement).backgroundColor,
      ]);
      assert.deepEqual([colors, problems], [['rgb(135, 206, 255)', 'rgb(0, 0, 0)'], []]);
    });
  } finally {
    await browser.close();
  }
});

await step('Tutorial: the sample of docs/testing.md passes under jest-expo', () => {
  const tools = [
    'jest@29',
    `jest-expo@${sdkOf(versionIn(app, 'expo'))}`,
    `@react-native/jest-preset@${versionIn(app, 'react-native')}`,
    '@testing-library/react-native@14',
    'test-renderer@1',
  ];
  sh(app, 'npm', 'install', '--no-audit', '--save-dev', ...tools);
  return runTestingSample(app, '--preset=jest-expo');
});
