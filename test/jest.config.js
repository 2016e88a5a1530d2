const fs = require('node:fs');
const path = require('node:path');
const { findEngine } = require('../scripts/lib/engines.cjs');
const { PROJECTS, filesOf } = require('./projects');

const here = (file) => path.join(__dirname, file);
const part = process.env.LIVERY_TESTS ?? 'all';

const common = (name) => ({
  displayName: name,
  rootDir: here('..'),
  // Jest lists every file under these for each project, so they leave node_modules out.
  roots: ['src', `test/${PROJECTS[name].folder}`, 'test/support'].map((one) => `<rootDir>/${one}`),
  testRegex: filesOf(name, part),
  modulePaths: [here('node_modules')],
  // Reading a global is slow in Jest's sandbox, and colour maths reads this one all the time.
  sandboxInjectedGlobals: ['Math'],
});

/** The public entry points, straight from the source. */
const fromSource = {
  '^react-native-livery$': '<rootDir>/src/index.ts',
  '^react-native-livery/tokens$': '<rootDir>/src/tools/tokens/index.ts',
  '^react-native-livery/(\\w+)$': '<rootDir>/src/$1/index.ts',
};

const previous = here('previous');
const fromPrevious = {
  '^(react|react-test-renderer|react-native-(?:screens|safe-area-context))($|/.*)': `${previous}/node_modules/$1$2`,
};

function native(name, platform, packagesIn = __dirname) {
  const preset = require(path.join(packagesIn, 'node_modules/@react-native/jest-preset'));
  return {
    ...preset,
    ...common(name),
    resolver: here('support/nativeResolver.js'),
    haste: { ...preset.haste, defaultPlatform: platform },
    moduleNameMapper: {
      ...fromSource,
      ...preset.moduleNameMapper,
      ...(packagesIn === previous && fromPrevious),
    },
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
  };
}

const node = (name, overrides) => ({
  ...common(name),
  transform: { '\\.(m?js|tsx?)$': here('support/esbuildTransform.js') },
  transformIgnorePatterns: ['/node_modules/(?!@material|culori|react-native-web/)'],
  ...overrides,
});

/** These use the built package, from the node_modules of the folder `PACKAGES_IN`. */
const built = (name, globals) => node(name, { globals: { PACKAGES_IN: __dirname, ...globals } });

const otherEngines = ['firefox', 'webkit'].filter(findEngine);

module.exports = {
  testTimeout: 180_000,
  // One more than there are cores, since a browser's tests spend much of their time waiting.
  maxWorkers: 3,
  testSequencer: here('support/slowFirst.js'),
  // Jest reports a leak if a worker takes half a second to end, as one does that has 1 GB to free.
  workerIdleMemoryLimit: '700MB',
  projects: [
    native('ios', 'ios'),
    native('android', 'android'),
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
    built('hermes', { PLATFORMS: ['ios'] }),
    built('hermes-android', { PLATFORMS: ['android'] }),
    built('browser', { ENGINE: 'chromium' }),
    built('package'),
    ...otherEngines.map((engine) => built(engine, { ENGINE: engine })),
    // `npm test` does not install test/previous.
    ...(part !== 'quick' && fs.existsSync(here('previous/node_modules'))
      ? [
          native('previous-ios', 'ios', previous),
          built('previous-hermes', { PLATFORMS: ['ios', 'android'], PACKAGES_IN: previous }),
          built('previous-browser', { ENGINE: 'chromium', PACKAGES_IN: previous }),
        ]
      : []),
  ],
};
