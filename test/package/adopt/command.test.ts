import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { adopted, appWith, PLAIN_APP } from '../../support/adopt';
import { installed } from '../../support/command';

const SCREEN = "export const A = () => <b style={{ borderColor: '#ddd' }} />;\n";

test('it only reports until it is told to write, and --check fails until then', () => {
  const app = appWith(PLAIN_APP);
  const before = app.files();
  const { stdout, status } = app.run('.');
  expect(status).toBe(0);
  expect(stdout).toMatch(/src\/shared.ts:5 {2}'#f3f5f7' → colors.background\n[^]*with --write/);
  expect(app.run('. --check').status).toBe(1);
  expect(app.files()).toEqual(before);
  expect(app.run('. --write').stdout).toMatch(/Converted \d+ uses.*Nothing is left over/);
  expect(app.run('. --check')).toMatchObject({
    status: 0,
    stdout: 'Every colour follows the theme.\n',
  });
});

test('a leftover has its file, line and advice, and fails --check', () => {
  const app = adopted({ 'src/a.tsx': `${SCREEN}\nshowMessage({ backgroundColor: 'red' });` });
  const { stdout, status } = app.run('src --check');
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^Left over: It is used where no component renders. Move it.*\n {2}src\/a.tsx:\d {2}'red'/,
  );
});

test.each([
  ['does not parse', `${SCREEN}\nconst = 1;`, /src\/bad.tsx:3 {2}Unexpected token/],
  [
    'is not UTF-8',
    Buffer.from(`${SCREEN}// é`, 'latin1'),
    /src\/bad.tsx:1 {2}It is not saved as UTF-8/,
  ],
])('a file that %s is named, and left whole', (_, content, message) => {
  const app = appWith({ 'src/a.tsx': SCREEN, 'src/bad.tsx': content });
  const before = app.files();
  expect(app.run('src --write').stdout).toMatch(message);
  expect(app.files()['src/bad.tsx']).toBe(before['src/bad.tsx']);
  expect(app.read('src/a.tsx')).toContain('colors.border');
});

test.each([
  ['', /name the folder/],
  ['nowhere', /'nowhere' is not a folder/],
  ['assets', /found no JavaScript or TypeScript in assets/],
  ['src --write --check', /cannot go with --write/],
  ['src --theme theme.json', /--theme is 'theme.json'. Name a .ts or .js file/],
  ['src --theme ../theme.ts', /is outside the app/],
  [
    'src --write --force',
    /src\/theme\/index.ts was not written by this command.*--theme src\/appTheme.ts/,
  ],
  ['src --write --force --theme src/a.tsx', /src\/a.tsx was not written by this command/],
  [
    'src --write --theme src/t.ts --html package.json',
    /package.json was not written by this command/,
  ],
])('adopt %s is refused, and changes nothing', (args, message) => {
  const app = appWith({
    'src/a.tsx': SCREEN,
    'src/theme/index.ts': 'export {};',
    'assets/a.txt': '',
  });
  const before = app.files();
  const { stderr, status } = app.run(args);
  expect([status, stderr.replaceAll('"', "'")]).toEqual([2, expect.stringMatching(message)]);
  expect(app.files()).toEqual(before);
});

test('--theme names the module, and a later run finds it there', () => {
  const app = appWith({ 'src/a.tsx': SCREEN });
  app.run('src --write --theme design/looks.ts');
  app.write({ 'src/b.tsx': SCREEN });
  expect(app.report('src --write').files).toEqual(['src/b.tsx']);
  expect(app.read('src/b.tsx')).toContain("from '../design/looks'");
});

test('it writes over uncommitted changes only with --force, and never into what git ignores', () => {
  const app = appWith({ 'src/a.tsx': SCREEN, 'src/made.tsx': SCREEN, '.gitignore': 'made.tsx' });
  const git = (args: string) =>
    execFileSync('git', args.split(' '), { cwd: app.folder, stdio: 'pipe' });
  ['init', 'add .', '-c user.name=t -c user.email=t@t commit -m a'].forEach(git);
  app.write({ 'notes.txt': 'Outside the folder.', 'src/b.tsx': SCREEN });
  const before = app.files();
  expect(app.run('src --write')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/changes in src\/b.tsx\. Commit.*--force/),
  });
  expect(app.files()).toEqual(before);
  expect(app.report('src --write --force').files).toEqual([
    'src/a.tsx',
    'src/b.tsx',
    'src/theme.ts',
  ]);
});

test.each(['writeFileSync', 'renameSync'])(
  'if the third %s fails, every file is as it was',
  (method) => {
    const app = appWith({
      ...PLAIN_APP,
      'fault.cjs': `const fs = require('fs'), real = fs.${method}; let count = 0;
      fs.${method} = (...args) => { if (++count === 3) throw { code: 'ENOSPC' }; return real(...args); };`,
    });
    const before = app.files();
    const { status, stderr } = app.run('src --write --theme src/new/theme.ts', [
      '-r',
      './fault.cjs',
    ]);
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('(ENOSPC). Every file is left as it was.'),
    ]);
    expect(app.files()).toEqual(before);
    expect(fs.existsSync(path.join(app.folder, 'src/new'))).toBe(false);
  },
);

test("the app's own Prettier formats the files that were formatted", () => {
  const formatted = 'export const A = () => (\n  <b style={{ borderColor: "#ddd" }} />\n);\n';
  const app = appWith({
    '.prettierrc': '{ "printWidth": 42 }',
    'src/a.tsx': formatted,
    'src/b.tsx': `${SCREEN}let   odd;\n`,
  });
  fs.mkdirSync(path.join(app.folder, 'node_modules'));
  fs.symlinkSync(
    path.join(installed, 'prettier'),
    path.join(app.folder, 'node_modules/prettier'),
    'junction',
  );
  app.run('src --write');
  expect(app.read('src/a.tsx')).toContain(
    '    <b\n      style={{\n        borderColor: colors.border,\n',
  );
  expect(app.read('src/b.tsx')).toContain('let   odd;');
});

test("--html draws each token with its uses, and the app's text stays text", () => {
  const app = appWith({ 'src/a&b.tsx': `${SCREEN}styled.a\`<script>; color: red;\`` });
  app.run('src --html tokens.html');
  const page = app.read('tokens.html');
  expect(page).toMatch(
    /solid #ddd.*solid #\w{6}.*\n.*<b>border<\/b>.*1 use.*\n<code>src\/a&#38;b.tsx:1/,
  );
  expect(page).toContain('&#60;script');
  expect(page).not.toContain('<script');
});

test('a large app shows progress, apart from the report', () => {
  const files = Array.from({ length: 200 }, (_, index) => [`src/a${index}.tsx`, SCREEN]);
  const { stdout, stderr } = appWith(Object.fromEntries(files)).run('src --json');
  expect(stderr).toContain('Reading 100 of 200 files\n');
  expect(JSON.parse(stdout).changes).toHaveLength(200);
});
