import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { samplesOf, sh, versionIn } from './workshop.mjs';

/** Runs the sample of docs/testing.md as printed, beside the tutorial's theme.ts. It must not warn. */
export function runTestingSample(app, ...jestFlags) {
  const theme = samplesOf('getting-started', 'ts').find((code) => code.startsWith('// theme.ts'));
  fs.writeFileSync(path.join(app, 'theme.ts'), theme);
  fs.writeFileSync(path.join(app, 'sample.test.tsx'), samplesOf('testing', 'tsx')[0]);
  // With a cold cache, the first test also waits while React Native is compiled.
  const jest = ['npx jest sample.test --testTimeout=120000', ...jestFlags].join(' ');
  const output = sh(app, 'sh', '-c', `${jest} 2>&1`);
  assert.match(output, /Tests: +2 passed, 2 total/);
  assert.doesNotMatch(output, /console\.(warn|error)/);
  const version = versionIn(app, '@testing-library/react-native');
  assert.match(version, /^14\./);
  return `(Testing Library ${version})`;
}
