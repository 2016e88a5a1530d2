import fs from 'node:fs';
import path from 'node:path';
import { programsOf, releasesFolder } from '../support/releases';

// The other samples need a server, a bundler or a native module.
const RUNNABLE = /\/docs\/(README|themes|styles|standard-theme|components|testing)\//;

jest.mock('@react-native-async-storage/async-storage', () =>
  require('@react-native-async-storage/async-storage/jest/async-storage-mock'),
);

const samples = fs
  .readdirSync(releasesFolder)
  .flatMap(programsOf)
  .filter((name) => RUNNABLE.test(name));

for (const name of samples) {
  const load = () => require(path.join(releasesFolder, name));
  // A sample about testing declares tests of its own.
  if (name.includes('/testing/')) describe(name, () => void load());
  else test(`${name} still loads`, () => expect(load).not.toThrow());
}
