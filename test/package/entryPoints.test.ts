import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const root = path.join(__dirname, '../..');
const manifest = require('../../package.json');

/** An app elsewhere that has the packed package, React, and nothing else. */
let app: string;
beforeAll(() => {
  app = fs.mkdtempSync(path.join(os.tmpdir(), 'livery-app-'));
  execFileSync('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', app], {
    cwd: root,
  });
  execFileSync('tar', ['xzf', `${manifest.name}-${manifest.version}.tgz`], { cwd: app });
  fs.mkdirSync(path.join(app, 'node_modules'));
  fs.renameSync(path.join(app, 'package'), path.join(app, 'node_modules', manifest.name));
  for (const name of ['react', 'react-dom', 'scheduler']) {
    fs.symlinkSync(
      path.join(__dirname, '../node_modules', name),
      path.join(app, 'node_modules', name),
    );
  }
});
afterAll(() => fs.rmSync(app, { recursive: true }));

const run = (type: string, code: string) =>
  execFileSync(process.execPath, [`--input-type=${type}`, '-e', code], {
    cwd: app,
    encoding: 'utf8',
  }).trim();

test('the package depends on nothing but its peers', () => {
  expect(manifest.dependencies).toBeUndefined();
});

test.each([
  ['module', (name: string) => `(await import('${name}'))`],
  ['commonjs', (name: string) => `require('${name}')`],
])('works in plain Node as a %s, with no react-native installed', (type, load) => {
  const others = ['dom', 'standard', 'bridges', 'sun', 'transitions', 'color', 'tokens'];
  const code = `
    ${others.map((entry) => load(`react-native-livery/${entry}`)).join(';')};
    const storage = ${load('react-native-livery/testing')}.memoryStorage({ livery: 'dark' });
    const palette = ${load('react-native-livery/material')}.createMaterialTheme('#006A6A');
    const theming = ${load('react-native-livery')}.createTheming({ ...palette, storage });
    theming.setTheme({ contrast: 'high' });
    console.log(theming.getState().theme === palette.highContrast.dark, storage.getItem('livery'));`;
  expect(run(type, code)).toBe('true {"v":1,"mode":"dark","contrast":"high"}');
});

/** The files and packages that Metro, which drops nothing, would take in for an entry point. */
function reach(file: string, seen = new Set<string>()) {
  if (seen.has(file)) return seen;
  seen.add(file);
  const code = fs.readFileSync(file, 'utf8');
  for (const [, name] of code.matchAll(/(?:require\(|from |^import )['"]([^'"]+)['"]/gm)) {
    if (name!.startsWith('.')) reach(path.resolve(path.dirname(file), name!), seen);
    else seen.add(name!.replace(/^react\/.*/, 'react'));
  }
  return seen;
}

test.each([
  ['index', ['react', 'react-native'], ['react', 'react-dom', 'react-native-web']],
  ['dom', undefined, ['react', 'react-dom']],
  ['standard', ['react', 'react-native'], ['react', 'react-dom']],
  ['bridges', ['react', 'react-native'], ['react', 'react-dom']],
  ['sun', ['react-native'], []],
  ['material', ['react-native'], []],
  ['color', [], []],
  ['testing', [], []],
  ['transitions', undefined, []],
])('%s imports only the peers that it needs', (entry, native, web) => {
  const peersOf = (file: string) =>
    [...reach(path.join(app, 'node_modules', manifest.name, 'dist', file))]
      .filter((name) => !path.isAbsolute(name))
      .sort();
  if (native) expect(peersOf(`native/${entry}.js`)).toEqual(native);
  expect(peersOf(`web/${entry}.mjs`)).toEqual(web);
});
