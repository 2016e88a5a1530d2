import path from 'node:path';
import { runTsc } from '../support/compile';

test('the example type-checks', () => {
  expect(runTsc(path.join(__dirname, '../../example'))).toBe('');
}, 300_000);
