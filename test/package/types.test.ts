import fs from 'node:fs';
import path from 'node:path';
import { compile, runTsc } from '../support/compile';

const folder = path.join(__dirname, '../types');

test('the type tests hold against the built declarations', () => {
  const files = fs.readdirSync(folder).map((name) => path.join(folder, name));
  expect(compile('types', files)).toBe('');
}, 300_000);

test('the example type-checks', () => {
  expect(runTsc(path.join(__dirname, '../../example'))).toBe('');
}, 300_000);
