import fs from 'node:fs';
import path from 'node:path';
import { compile, scratch } from '../support/compile';

const root = path.join(__dirname, '../..');
const pages = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...fs.readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));
const read = (page: string) => fs.readFileSync(path.join(root, page), 'utf8');

test('every code sample compiles', () => {
  fs.rmSync(scratch('docs'), { recursive: true, force: true });
  // The `./theme` that every page's samples import is the one that the tutorial shows.
  const sample = /^\/\/ theme\.ts\n.*?(?=^```)/ms.exec(read('docs/getting-started.md'))![0];
  const files = pages.flatMap((page) => {
    // Its samples need NativeWind, so test/fresh/nativewind.mjs compiles them, and runs them.
    if (page === 'docs/tailwind.md') return [];
    const folder = path.join(scratch('docs'), path.parse(page).name);
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, 'theme.ts'), sample);
    return [...read(page).matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(
      ([, extension, code], index) => {
        // A sample that opens by naming its file can be imported by the page's other samples.
        const name =
          /^\/\/ ([\w./+-]+\.tsx?)\n/.exec(code!)?.[1] ?? `sample${index + 1}.${extension}`;
        const file = path.join(folder, name);
        fs.mkdirSync(path.dirname(file), { recursive: true });
        fs.writeFileSync(file, code!);
        return file;
      },
    );
  });
  expect(files.length).toBeGreaterThan(20);
  const paths = {
    'expo-router': [path.join(root, 'example/node_modules/expo-router')],
    '@expo/ui/*': [path.join(root, 'example/node_modules/@expo/ui/build/*')],
  };
  expect(compile('docs', files, { paths })).toBe('');
}, 300_000);

test.each(pages)('the links in %s lead somewhere', (page) => {
  const slug = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const prose = read(page).replace(/^```.*?^```/gms, '');
  const broken = [...prose.matchAll(/(?:\]\(|src=")(?!https?:)([^)#"]*)(?:#([^)]+))?[)"]/g)].filter(
    ([, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      if (!fs.existsSync(path.join(root, target))) return true;
      return (
        anchor &&
        ![...read(target).matchAll(/^#+ (.*)/gm)].some(([, heading]) => slug(heading!) === anchor)
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
