// React Native's own template, with no Expo: the oldest version allowed, and the newest.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { manifest, root } from '../../scripts/lib/project.mjs';
import { runTestingSample } from './testingSample.mjs';
import {
  appFromTemplate,
  copyInto,
  installLivery,
  oldest,
  sh,
  step,
  versionIn,
} from './workshop.mjs';

const optionalPeers = [
  '@shopify/react-native-skia',
  'react-native-reanimated',
  'react-native-safe-area-context',
];

/** A word that only that part of the package, or that peer, holds. */
const parts = {
  engine: 'createEffects',
  colour: 'convertLrgbToOklab',
  standard: 'const standardPalette',
  material: 'TonalPalette',
  sun: 'ZONE_TABLE',
  ui: 'ThemePicker',
  bridges: 'surfaceDisabled',
  transitions: 'circularReveal',
  web: 'prefers-color-scheme',
  command: 'postcss',
  skia: 'node_modules/@shopify/react-native-skia/',
  reanimated: 'node_modules/react-native-reanimated/',
};
const needs = {
  index: ['engine'],
  standard: ['engine', 'colour', 'standard'],
  ui: ['engine', 'colour', 'standard', 'ui'],
  bridges: ['engine', 'colour', 'standard', 'bridges'],
  sun: ['sun'],
  transitions: ['transitions', 'skia', 'reanimated'],
  reanimated: ['reanimated'],
  material: ['material'],
  color: ['colour'],
  testing: [],
};

function checkGraphs(app) {
  fs.mkdirSync(path.join(app, 'entries'));
  for (const entry of Object.keys(needs)) {
    const name = entry === 'index' ? manifest.name : `${manifest.name}/${entry}`;
    fs.writeFileSync(path.join(app, 'entries', `${entry}.js`), `export * from '${name}';`);
  }
  copyInto(app, { 'graphs.js': 'fresh/files/bareGraphs.js' });
  sh(app, 'node', 'graphs.js', ...Object.keys(needs));
  const graphs = JSON.parse(fs.readFileSync(path.join(app, 'graphs.json'), 'utf8'));
  const found = Object.entries(graphs).map(([entry, files]) => {
    const ours = files.filter((file) => file.includes(`/${manifest.name}/`));
    const text = [...files, ...ours.map((file) => fs.readFileSync(file, 'utf8'))].join('\n');
    return [entry, Object.keys(parts).filter((part) => text.includes(parts[part]))];
  });
  assert.deepEqual(Object.fromEntries(found), needs);
}

const RELEASED_TOGETHER = /^(react-native|@react-native\/(babel-preset|jest-preset|metro-config))$/;

/** Upgrades an app from a template that is older than the React Native wanted. */
function upgrade(app, version, react) {
  const file = path.join(app, 'package.json');
  const own = JSON.parse(fs.readFileSync(file, 'utf8'));
  // The check replaces the one screen that uses this.
  delete own.dependencies['@react-native/new-app-screen'];
  // The command line finds `bundle` only among the app's own dependencies, and 0.89 keeps it here.
  own.devDependencies['@react-native/community-cli-plugin'] = version;
  for (const group of [own.dependencies, own.devDependencies]) {
    for (const name of Object.keys(group)) {
      if (RELEASED_TOGETHER.test(name)) group[name] = version;
      if (name.startsWith('@react-native-community/cli')) group[name] = '21';
      if (/^react(-test-renderer)?$/.test(name)) group[name] = react;
    }
  }
  fs.writeFileSync(file, JSON.stringify(own, null, 2));
}

const fromTemplate = (name, version) =>
  appFromTemplate(name, `@react-native-community/template@${version}`, 'package/template');

async function check(app, version, peers) {
  const title = `React Native ${version}`;

  await step(`${title}: the template's own Jest set-up tests a themed component`, () => {
    installLivery(app);
    assert.equal(versionIn(app, 'react-native'), version);
    copyInto(app, {
      'App.tsx': 'fresh/files/bareApp.tsx',
      '__tests__/App.test.tsx': 'fresh/files/bareTest.tsx',
    });
    sh(app, 'npx', 'jest');
    return `(React ${versionIn(app, 'react')})`;
  });

  await step(`${title}: it type-checks`, () => {
    sh(app, 'npx', 'tsc', '--noEmit');
    return `(TypeScript ${versionIn(app, 'typescript')})`;
  });

  await step(`${title}: Metro bundles it for iOS and Android`, () => {
    for (const platform of ['ios', 'android']) {
      const flags = [
        '--entry-file',
        'index.js',
        '--dev',
        'false',
        '--bundle-output',
        `${platform}.js`,
      ];
      sh(app, 'npx', 'react-native', 'bundle', '--platform', platform, ...flags);
    }
  });

  await step(`${title}: Livery's tests of the OS, storage and styles pass`, () => {
    installLivery(app, '@testing-library/react-native@13.3', ...peers);
    const tests = ['os', 'storage', 'styles', 'wrappers'].map(
      (name) => `native/engine/${name}.test.tsx`,
    );
    const support = ['device', 'nativeSetup', 'manualStorage', 'themes'].map(
      (name) => `support/${name}.ts`,
    );
    copyInto(app, Object.fromEntries([...tests, ...support].map((file) => [file, file])));
    // Without this global, 0.78 takes Jest for a remote debugger and always answers "light".
    const globals = '--globals={"nativeCallSyncHook":true}';
    sh(
      app,
      'npx',
      'jest',
      'native/engine',
      globals,
      '--setupFilesAfterEnv=./support/nativeSetup.ts',
    );
  });

  await step(
    `${title}: Livery's source type-checks against these versions of its optional peers`,
    () => {
      const { compilerOptions } = ts.readConfigFile(
        path.join(root, 'tsconfig.json'),
        ts.sys.readFile,
      ).config;
      const paths = Object.entries(compilerOptions.paths).map(([name, [ours]]) => [
        name,
        [
          optionalPeers.includes(name) && fs.existsSync(path.join(app, 'node_modules', name))
            ? path.join(app, 'node_modules', name)
            : path.join(root, ours),
        ],
      ]);
      const project = {
        extends: path.join(root, 'tsconfig.json'),
        compilerOptions: { paths: Object.fromEntries(paths) },
      };
      fs.writeFileSync(path.join(app, 'source.json'), JSON.stringify(project));
      sh(app, 'node', path.join(root, 'node_modules/typescript/bin/tsc'), '-p', 'source.json');
    },
  );

  await step(`${title}: each entry point's bundle holds only what it needs`, () =>
    checkGraphs(app),
  );
}

const oldestVersion = oldest('react-native').split('@')[1];
await check(fromTemplate('bare-oldest', oldestVersion), oldestVersion, optionalPeers.map(oldest));

const newest = fromTemplate('bare-newest', '0.87.2');
upgrade(newest, '0.89.1', '19.3.0');
await check(newest, '0.89.1', [
  '@shopify/react-native-skia@2.14.0',
  'react-native-reanimated@4.8.1',
  'react-native-worklets@0.14.1',
]);
await step('React Native 0.89.1: the sample of docs/testing.md passes', () => {
  installLivery(
    newest,
    '@testing-library/react-native@14',
    'test-renderer@1',
    '@react-native-async-storage/async-storage@3',
  );
  return runTestingSample(newest);
});
