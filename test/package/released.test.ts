import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { compile } from '../support/compile';
import { programsOf, releasesFolder } from '../support/releases';

// If one of these fails, mend the package. A new release adds a folder and a line here.
const FINGERPRINTS: Record<string, string> = {
  b9f26fa: 'eda25d8811a81ce4a1c40cfc7a8c657bf9dd390f',
};

describe.each(fs.readdirSync(releasesFolder))('the programs written against %s', (release) => {
  const files = programsOf(release).map((name) => path.join(releasesFolder, name));

  test('have not been edited', () => {
    const hash = createHash('sha1').update(programsOf(release).join());
    for (const file of files) hash.update(fs.readFileSync(file, 'utf8').replaceAll('\r', ''));
    expect(hash.digest('hex')).toBe(FINGERPRINTS[release]);
  });

  test('compile against this build', () => {
    const paths = {
      'expo-router': [path.join(__dirname, '../../example/node_modules/expo-router')],
    };
    expect(compile(`released-${release}`, files, { paths })).toBe('');
  }, 300_000);
});
