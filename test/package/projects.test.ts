import fs from 'node:fs';
import path from 'node:path';
import { filesOf, PROJECTS } from '../projects';

/** Installs, and what is not Jest's to run. */
const SKIPPED = /^(node_modules|\.cache|\.next|released|fresh)$/;

const filesIn = (folder: string): string[] =>
  fs
    .readdirSync(path.join(__dirname, '../..', folder), { withFileTypes: true })
    .flatMap((entry) => {
      if (SKIPPED.test(entry.name)) return [];
      return entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`;
    });

const tests = [...filesIn('/test'), ...filesIn('/src')].filter((file) =>
  /\.(test|spec)\./.test(file),
);
const runBy = (project: string, part: string) =>
  tests.filter((file) => new RegExp(filesOf(project, part)).test(file));

test('every test file belongs to a project', () => {
  const run = new Set(Object.keys(PROJECTS).flatMap((project) => runBy(project, 'all')));
  expect(tests.filter((file) => !run.has(file))).toEqual([]);
});

test.each(Object.keys(PROJECTS))(
  'each file of %s runs in just one of the two commands',
  (project) => {
    const all = runBy(project, 'all');
    expect(all).not.toEqual([]);
    expect([...runBy(project, 'quick'), ...runBy(project, 'more')].sort()).toEqual(all.sort());
  },
);

test('a file that is renamed does not drop out of a project', () => {
  const unmatched = Object.values(PROJECTS).flatMap(({ folder, only = [] }) =>
    only.filter((name) => !tests.some((file) => new RegExp(`/test/${folder}/${name}`).test(file))),
  );
  expect(unmatched).toEqual([]);
});
