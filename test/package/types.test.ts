import fs from 'node:fs';
import path from 'node:path';
import { compile, OLD_TYPES, runTsc } from '../support/compile';

const folder = path.join(__dirname, '../types');
const files = fs.readdirSync(folder).map((name) => path.join(folder, name));
const declarations = path.join(__dirname, '../node_modules/react-native-livery/dist/types');
const entryPoints = fs
  .readdirSync(declarations)
  .filter((name) => name.endsWith('.d.mts'))
  .map((name) => path.join(declarations, name));

test("the type tests and the declarations hold under React Native's generated types", () => {
  expect(compile('types', [...files, ...entryPoints])).toBe('');
}, 300_000);

test('and under its old types', () => {
  const forBoth = files.filter((file) => !file.endsWith('generated.tsx'));
  expect(compile('old-types', [...forBoth, ...entryPoints], OLD_TYPES)).toBe('');
}, 300_000);

test('the example type-checks', () => {
  expect(runTsc(path.join(__dirname, '../../example'))).toBe('');
}, 300_000);
