// A NativeWind app with a shadcn theme, made of the files that docs/tailwind.md shows.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { launchChromium } from '../../scripts/lib/chromium.cjs';
import { manifest, root } from '../../scripts/lib/project.mjs';
import looks from './files/nativewindLooks.js';
import {
  backgroundBecomes,
  collectProblems,
  copyInto,
  emptyApp,
  installLivery,
  sh,
  step,
  versionIn,
  withSite,
} from './workshop.mjs';

const shadcn = path.join(root, '../shared/data/tokens/shadcn-hsl/global.css');
const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');

/** Expo SDK 57, and what tests an app on it. */
const packages = [
  'nativewind@4.2.7',
  'tailwindcss@3.4',
  'expo@57',
  'expo-router@57',
  'expo-constants@57',
  'expo-linking@57',
  '@expo/metro-runtime@57',
  'react@19.2.3',
  'react-dom@19.2.3',
  'react-native@0.86.3',
  'react-native-web@0.21',
  'react-native-reanimated@4.5.1',
  'react-native-worklets@0.10.1',
  'react-native-safe-area-context@5.7',
  'react-native-screens@4.26',
  'typescript@6.0',
  '@types/react@19.2',
  'jest@29',
  '@react-native/jest-preset@0.86.3',
  '@testing-library/react-native@13.3',
  'react-test-renderer@19.2.3',
];

/** NativeWind's usual set-up, which the page takes for granted, and that of the tests. */
const setUp = {
  'package.json': '{ "private": true, "main": "expo-router/entry" }',
  'app.json': '{ "expo": { "name": "app", "scheme": "app", "web": { "output": "static" } } }',
  'tsconfig.json': JSON.stringify({
    extends: 'expo/tsconfig.base',
    compilerOptions: { strict: true },
    include: ['*.ts', '*.tsx', 'app'],
    exclude: ['native.test.tsx'],
  }),
  'nativewind-env.d.ts':
    '/// <reference types="nativewind/types" />\n/// <reference types="expo/types" />',
  'babel.config.js': `module.exports = {
    presets: [['babel-preset-expo', { jsxImportSource: 'nativewind' }], 'nativewind/babel'] };`,
  'metro.config.js': `module.exports = require('nativewind/metro').withNativeWind(
    require('expo/metro-config').getDefaultConfig(__dirname), { input: './global.css' });`,
  'class.config.js': `module.exports = { ...require('./tailwind.config'), darkMode: 'class' };`,
  'jest.config.js': `module.exports = { testTimeout: 300000, projects: ['ios', 'android'].map((platform) => ({
    preset: '@react-native/jest-preset',
    displayName: platform,
    haste: { defaultPlatform: platform, platforms: ['android', 'ios', 'native'] },
    setupFilesAfterEnv: ['./support/nativeSetup.ts'],
    transform: { '\\\\.[jt]sx?$': 'babel-jest' },
    transformIgnorePatterns: ['/node_modules/(?!(@react-native|react-native|react-native-css-interop)/)'],
  })) };`,
};

function createApp() {
  const app = emptyApp('nativewind');
  const samples = read('docs/tailwind.md').matchAll(/^```\w+\n(\/[/*] ([\w.]+).*?)^```/gms);
  const files = [...Object.entries(setUp), ...[...samples].map(([, code, name]) => [name, code])];
  for (const [name, text] of files) fs.writeFileSync(path.join(app, name), text);
  copyInto(app, {
    'app/_layout.tsx': 'fresh/files/nativewindLayout.tsx',
    'app/index.tsx': 'fresh/files/nativewindScreen.tsx',
    'native.test.tsx': 'fresh/files/nativewindTest.tsx',
    'looks.js': 'fresh/files/nativewindLooks.js',
    'support/device.ts': 'support/device.ts',
    'support/nativeSetup.ts': 'support/nativeSetup.ts',
  });
  installLivery(app, ...packages);
  sh(app, 'npx', manifest.name, 'import', shadcn, '--out', 'tokens.ts');
  return app;
}

/** Runs in the page. */
function wholeScreen() {
  function painted(id) {
    const styleOf = (part) =>
      getComputedStyle(document.querySelector(`[data-testid=${id}-${part}]`));
    const backgrounds = ['page', 'solid', 'half', 'chart', 'variant'].map((part) => [
      part,
      styleOf(part).backgroundColor,
    ]);
    return {
      ...Object.fromEntries(backgrounds),
      label: styleOf('label').color,
      radius: parseFloat(styleOf('solid').borderRadius),
    };
  }
  return { root: painted('root'), inverse: painted('inverse'), twice: painted('twice') };
}

async function checkSite(app, browser, url) {
  const page = await browser.newPage({ viewport: { width: 390, height: 760 } });
  const problems = collectProblems(page);
  async function expectScreen(expected) {
    for (const id of ['root', 'inverse'])
      await backgroundBecomes(page, `[data-testid=${id}-solid]`, expected[id].solid);
    assert.deepEqual(await page.evaluate(wholeScreen), expected);
  }
  await page.goto(url);
  await page.waitForFunction(() => !document.querySelector('#root script'));
  await expectScreen(looks.atFirst);
  await page.screenshot({ path: path.join(app, 'light.png') });
  for (const [name, expected] of Object.entries(looks.afterPressing)) {
    await page.getByRole('button', { name }).click();
    await expectScreen(expected);
  }
  await page.screenshot({ path: path.join(app, 'dark.png') });
  await page.reload();
  await expectScreen(looks.afterPressing.Square);

  await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript' }));
  await page.reload();
  assert.ok(await page.$('#root script'), 'The page hydrated with no bundle.');
  assert.deepEqual((await page.evaluate(wholeScreen)).root, looks.afterPressing.Square.root);
  assert.deepEqual(problems, []);
}

async function check() {
  const app = createApp();
  await step("NativeWind: the manual's files type-check", () => {
    sh(app, 'npx', 'tsc', '--noEmit');
    return `(NativeWind ${versionIn(app, 'nativewind')})`;
  });

  await step('NativeWind: as iOS and Android, classes follow choices and scopes', () => {
    sh(app, 'npx', 'jest', '--runInBand');
  });

  await step(
    "NativeWind: on the web they do too, with each of shadcn's variables, before the bundle",
    async () => {
      sh(app, 'npx', 'expo', 'export', '--platform', 'web');
      const html = fs.readFileSync(path.join(app, 'dist/index.html'), 'utf8');
      const names = fs.readFileSync(shadcn, 'utf8').match(/--[\w-]+:/g);
      assert.deepEqual(
        names.filter((name) => !html.includes(name)),
        [],
      );
      const browser = await launchChromium();
      try {
        await withSite(path.join(app, 'dist'), (url) => checkSite(app, browser, url));
      } finally {
        await browser.close();
      }
    },
  );
}

if (fs.existsSync(shadcn)) await check();
else console.log('Skipping NativeWind: ../shared/data is absent.');
