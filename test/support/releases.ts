import fs from 'node:fs';
import path from 'node:path';

export const releasesFolder = path.join(__dirname, '../released');

/** The programs that were written against a release: its type tests and its docs' samples. */
export const programsOf = (release: string) =>
  (fs.readdirSync(path.join(releasesFolder, release), { recursive: true }) as string[])
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => `${release}/${name.replaceAll(path.sep, '/')}`)
    .sort();
