import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { compile, OLD_TYPES } from '../support/compile';
import { programsOf, releasesFolder } from '../support/releases';

// If one of these fails, mend the package. A new release adds a folder and a line here.
const FINGERPRINTS: Record<string, string> = {
  b9f26fa: 'eda25d8811a81ce4a1c40cfc7a8c657bf9dd390f',
  '5146125': 'f5263aad535d5fbf8a5e7b059559079ed2b6128c',
};

/**
 * Lines that React Native's generated types refuse, with or without Livery: each gives its own
 * `View` or `Text` a ref of that type, or gives `AppRegistry` an element.
 */
const REFUSED_BY_REACT_NATIVE: Record<string, string[]> = {
  b9f26fa: ['types/engine.tsx(121', 'types/transitions.tsx(21'],
  '5146125': ['docs/web/Frame.tsx(27', 'types/engine.tsx(121', 'types/transitions.tsx(21'],
};

const inExample = (folder: string) => [path.join(__dirname, '../../example/node_modules', folder)];
const paths = {
  'expo-router': inExample('expo-router'),
  '@expo/ui/*': inExample('@expo/ui/build/*'),
};

describe.each(fs.readdirSync(releasesFolder))('the programs written against %s', (release) => {
  const files = programsOf(release).map((name) => path.join(releasesFolder, name));

  test('have not been edited', () => {
    const hash = createHash('sha1').update(programsOf(release).join());
    for (const file of files) hash.update(fs.readFileSync(file, 'utf8').replaceAll('\r', ''));
    expect(hash.digest('hex')).toBe(FINGERPRINTS[release]);
  });

  test('compile against this build', () => {
    expect(compile(`released-${release}`, files, { paths, ...OLD_TYPES })).toBe('');
  }, 300_000);

  test("compile under React Native's generated types too", () => {
    const errors =
      compile(`released-${release}-generated`, files, { paths }).match(/^\S.*/gm) ?? [];
    const placeOf = (error: string) =>
      new RegExp(`${release}/(.*?\\(\\d+),`).exec(error)?.[1] ?? error;
    expect(errors.map(placeOf)).toEqual(REFUSED_BY_REACT_NATIVE[release]);
  }, 300_000);
});
