import babel from '@babel/core';
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';

export const benchFolder = fileURLToPath(new URL('..', import.meta.url));

const unistylesPlugin = {
  name: 'unistyles',
  setup: (builder) =>
    builder.onLoad({ filter: /fixtures.*unistyles\.tsx$/ }, async ({ path }) => {
      const { code } = await babel.transformFileAsync(path, {
        cwd: benchFolder,
        parserOpts: { plugins: ['jsx', 'typescript'] },
        plugins: [['react-native-unistyles/plugin', { root: 'fixtures' }]],
      });
      // The plugin's imports have no extension, which only Metro forgives.
      return { contents: code.replace(/(components\/native\/\w+)"/g, '$1.js"'), loader: 'tsx' };
    }),
};

const targets = {
  web: {
    alias: { 'react-native': 'react-native-web' },
    resolveExtensions: ['.web.tsx', '.web.ts', '.web.js', '.tsx', '.ts', '.mjs', '.js'],
    plugins: [unistylesPlugin],
    globalName: 'fixture',
  },
  native: {
    format: 'cjs',
    platform: 'neutral',
    conditions: ['react-native'],
    mainFields: ['react-native', 'browser', 'main'],
    external: ['react', 'react-native', 'react-test-renderer'],
  },
};

/** A production build of some code that imports from bench/. */
export async function bundle(contents, target, overrides) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: benchFolder, loader: 'tsx' },
    absWorkingDir: benchFolder,
    bundle: true,
    write: false,
    minify: true,
    jsx: 'automatic',
    tsconfigRaw: {},
    loader: { '.js': 'jsx' },
    define: { 'process.env.NODE_ENV': '"production"', __DEV__: 'false', global: 'globalThis' },
    logLevel: 'error',
    ...targets[target],
    ...overrides,
  });
  return outputFiles[0].text;
}
