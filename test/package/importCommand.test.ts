import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { createApp } from '../support/command';
import { color, token } from '../support/tokenFiles';

const tokens = (paint: string) => ({
  paint: color(paint),
  gap: token('dimension', '1rem'),
  'wide\x1b[2J': token('dimension', '1vw'),
});
const app = createApp({ 'tokens.json': tokens('#123456'), 'broken.json': '{\n  "a" 1 }' });

test('it prints the theme alone on standard output, and its report beside it', () => {
  const { status, stdout, stderr } = app.run('import tokens.json --rem=10');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^\/\/ Generated[^]*paint: '#123456',\n {2}gap: 10,[^]*export default \{\n {2}light,\n\};\n$/,
  );
  expect(stderr).toContain('Read 1 file as DTCG: 2 tokens in 1 look.');
  expect(stderr).toContain('wide\\x1b[2J: "1vw" is in vw');
});

test('--out writes, --check compares, and a failed run leaves the file whole', () => {
  expect(app.run('import tokens.json --out src/theme.ts --check').status).toBe(1);
  expect(app.run('import tokens.json --out src/theme.ts').status).toBe(0);
  const written = app.read('src/theme.ts');
  expect(written).toBe(app.run('import tokens.json').stdout);

  expect(app.run('import tokens.json --out src/theme.ts --check --rem 8')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('out of date'),
  });
  expect(app.run('import broken.json --out src/theme.ts')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('broken.json:2:7'),
  });
  expect(app.read('src/theme.ts')).toBe(written);

  app.write({ 'src/theme.ts': written.replaceAll('\n', '\r\n') });
  expect(app.run('import tokens.json --out src/theme.ts --check').status).toBe(0);
  expect(app.run('import tokens.json --out src/theme.ts --rem 8').status).toBe(0);
  expect(app.read('src/theme.ts')).toContain('gap: 8');
  expect(fs.readdirSync(path.join(app.folder, 'src'))).toEqual(['theme.ts']);
});

test.each(['import tokens.json', 'material teal'])(
  '%s spares a file that it did not write, unless forced',
  (command) => {
    app.write({ 'mine.ts': 'export const mine = 1;' });
    expect(app.run(`${command} --out mine.ts`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--force'),
    });
    expect(app.read('mine.ts')).toBe('export const mine = 1;');
    expect(app.run(`${command} --out mine.ts --force`).status).toBe(0);
    expect(app.read('mine.ts')).toContain('export default');
  },
);

test('--watch follows edits, new files and files that are only referred to, and outlives an error', async () => {
  app.write({ 'design/light.json': { paint: { $ref: '../far.json#/paint' } }, 'far.json': '{' });
  const watcher = spawn(
    process.execPath,
    [app.bin, 'import', 'design', '-o', 'live.ts', '--watch'],
    { cwd: app.folder },
  );
  const chunks = watcher.stderr[Symbol.asyncIterator]();
  async function nextRun() {
    let said = '';
    while (!said.includes('Watching')) said += (await chunks.next()).value.toString();
    return said;
  }
  try {
    expect(await nextRun()).toContain('far.json:1:2');
    app.write({ 'far.json': tokens('#111111') });
    await nextRun();
    expect(app.read('live.ts')).toContain('#111111');
    app.write({ 'design/dark.json': tokens('#222222') });
    await nextRun();
    expect(app.read('live.ts')).toContain('#222222');
  } finally {
    watcher.kill();
  }
});

test.each([
  ['imprt', /unknown command "imprt".*"import"/],
  ['import', /name a file/],
  ['import tokens.json --outt x.ts', /unknown flag --outt.*--out,/],
  ['import tokens.json --out --force', /--out needs a value/],
  ['import tokens.json --out theme.json', /Name a \.ts file/],
  ['import tokens.json --check', /Add --out/],
  ['import tokens.json --rem big', /--rem is "big"/],
  ['import tokens.json --pick tablet', /--pick <axis>=<mode>/],
  ['import tokens.json --dark night', /"night" matches no mode/],
  ['material', /in quotes/],
  ['material nonsense', /cannot read "nonsense"/],
  ['material teal --variant loud', /unknown variant "loud"/],
])('%s is bad input', (command, message) => {
  expect(app.run(command)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('--help has examples, and --version is that of the package', () => {
  expect(app.run('--help').stdout).toMatch(/import[^]*material[^]*audit[^]*Examples/);
  expect(app.run('audit -h').stdout).toMatch(
    /--level[^]*Examples\n {2}npx react-native-livery audit/,
  );
  expect(app.run('--version').stdout.trim()).toBe(require('../../package.json').version);
});

test('NO_COLOR turns colour off', () => {
  expect(app.run('import tokens.json', { FORCE_COLOR: '1' }).stderr).toContain('\x1b[');
  expect(app.run('import tokens.json', { FORCE_COLOR: '1', NO_COLOR: '1' }).stderr).not.toContain(
    '\x1b[',
  );
});

test('each flag that a message names does what it says', () => {
  const own = createApp({
    'tokens.json': {
      size: { body: { value: '1' } },
      bg: { value: '#7744cc' },
      link: { value: '{gone}' },
    },
  });
  const flags: string[] = [];
  const follow = (advice: RegExp) => {
    flags.push(...advice.exec(own.run(['import', 'tokens.json', ...flags]).stderr)![0].split(' '));
  };
  follow(/--skip-\w+/);
  follow(/--size-unit \w+/);
  follow(/--scheme \S+/);
  const { stdout, status } = own.run(['import', 'tokens.json', ...flags]);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/export const light = \{\s+size: \{\s+body: 16,/),
  ]);
});

test('a file that a small heap cannot hold is refused, and does not crash the command', () => {
  const properties = Array.from({ length: 400_000 }, (_, index) => `--a${index}:0`);
  const big = createApp({ 'huge.css': `:root{${properties.join(';')}}`.repeat(10) });
  const { status, stderr } = big.run('import huge.css', {
    NODE_OPTIONS: '--max-old-space-size=512',
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/past \d MB.*--max-old-space-size/)]);
});
