const path = require('node:path');
const nativePreset = require('@react-native/jest-preset');
const { findEngine } = require('../scripts/lib/engines.cjs');

const here = (file) => path.join(__dirname, file);

const common = {
  rootDir: here('..'),
  roots: ['<rootDir>/src', '<rootDir>/test'],
  modulePaths: [here('node_modules')],
  // Reading a global is slow in Jest's sandbox, and colour maths reads this one all the time.
  sandboxInjectedGlobals: ['Math'],
  modulePathIgnorePatterns: ['/\\.cache/', '/\\.next/'],
};
const testsIn = (folder) => [`<rootDir>/test/${folder}/**/*.test.{ts,tsx}`];

/** The public entry points, straight from the source. */
const fromSource = {
  '^react-native-livery$': '<rootDir>/src/index.ts',
  '^react-native-livery/tokens$': '<rootDir>/src/tools/tokens/index.ts',
  '^react-native-livery/(\\w+)$': '<rootDir>/src/$1/index.ts',
};

const native = (platform) => ({
  ...nativePreset,
  ...common,
  displayName: platform,
  testMatch: testsIn('native'),
  resolver: here('support/nativeResolver.js'),
  haste: { ...nativePreset.haste, defaultPlatform: platform },
  moduleNameMapper: { ...fromSource, ...nativePreset.moduleNameMapper },
  transform: {
    '\\.(bmp|gif|jpg|jpeg|png|svg|ttf|webp|xml)$': here(
      'node_modules/@react-native/jest-preset/jest/assetFileTransformer.js',
    ),
    '\\.(m?js|tsx?)$': here('support/nativeTransform.js'),
  },
  transformIgnorePatterns: [
    '/node_modules/(?!react-native|@react-native|@react-navigation|@shopify|@material|expo|@expo|culori|immer|@reduxjs|react-redux|standard-navigation)',
  ],
  setupFilesAfterEnv: [here('support/nativeSetup.ts')],
});

const node = (name, overrides) => ({
  ...common,
  displayName: name,
  testMatch: testsIn(name),
  transform: { '\\.(m?js|tsx?)$': here('support/esbuildTransform.js') },
  transformIgnorePatterns: ['/node_modules/(?!@material|culori|react-native-web/)'],
  ...overrides,
});

/** The files of test/browser that run in every engine. */
const EVERY_ENGINE = [
  'webPage',
  'webSheets',
  'sun',
  'ui',
  'transitions',
  'neighbour',
  'settings',
  'window',
];

const otherEngines = ['firefox', 'webkit'].filter(findEngine).map((engine) =>
  node(engine, {
    testMatch: EVERY_ENGINE.map((name) => `<rootDir>/test/browser/${name}.test.ts`),
    globals: { ENGINE: engine },
  }),
);

module.exports = {
  testTimeout: 180_000,
  // One more than there are cores, since a browser's tests spend much of their time waiting.
  maxWorkers: 3,
  testSequencer: here('support/slowFirst.js'),
  // Jest reports a leak if a worker takes half a second to end, as one does that has 1 GB to free.
  workerIdleMemoryLimit: '400MB',
  projects: [
    native('ios'),
    native('android'),
    node('node', {
      moduleNameMapper: { ...fromSource, '^react-native$': 'react-native-web' },
      moduleFileExtensions: [
        'node.ts',
        'web.ts',
        'web.tsx',
        'ts',
        'tsx',
        'js',
        'json',
        'cjs',
        'mjs',
      ],
    }),
    // The rest use the built package, from test/node_modules.
    node('hermes'),
    node('browser', { globals: { ENGINE: 'chromium' } }),
    ...otherEngines,
    node('package'),
  ],
};
