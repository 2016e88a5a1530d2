import { createApp } from '../support/command';

const LIGHT = "{ text: '#777777', background: '#ffffff' }";
const DARK = "{ text: '#ffffff', background: '#000000' }";
const app = createApp({
  'tsconfig.json':
    '{ "extends": "expo/tsconfig.base", /* x */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } }, }',
  'src/colors/index.ts': `enum Grey { Mid = '#777777' }
    export const light = { text: Grey.Mid, background: '#ffffff' } satisfies object;
    export const dark: Record<string, string> = ${DARK};`,
  'global.css':
    ':root { --background: white; --foreground: #777 } .dark { --background: black; --foreground: white }',
});

function audit(source: string, flags = '', target = app) {
  target.write({ 'theme.ts': source });
  return target.run(`audit theme.ts ${flags}`.trim());
}

test.each([
  ['a default export', `export default { light: ${LIGHT}, dark: ${DARK} };`],
  ['light and dark from a sibling', "export { light, dark } from './src/colors';"],
  ['lightTheme and darkTheme', `export const lightTheme = ${LIGHT}, darkTheme = ${DARK};`],
  ['CommonJS', `module.exports = { light: ${LIGHT}, dark: ${DARK} };`],
  [
    "Expo's template",
    `import './global.css';
    import { Platform, type TextStyle } from 'react-native';
    import { light, dark } from '@/colors';
    console.log('loading');
    export const Colors = { light, dark } as const;
    export const Fonts = Platform.select({ ios: { sans: 'system-ui' }, default: { sans: 'normal' } });`,
  ],
  [
    'an instance',
    `import { createTheming } from 'react-native-livery';
    setInterval(() => {}, 1000);
    export const theming = createTheming({ light: ${LIGHT}, dark: ${DARK} });`,
  ],
  [
    'the members of an instance',
    `import AsyncStorage from '@react-native-async-storage/async-storage';
    import { createTheming, extendTheme } from 'react-native-livery';
    const light = ${LIGHT};
    export const { useTheme } = createTheming({ light, dark: extendTheme(light, ${DARK}), storage: AsyncStorage });`,
  ],
])('it audits %s, with nothing else installed', (_, source) => {
  const { status, stdout } = audit(source);
  expect(stdout).toBe(
    'light\n  4.47:1  text on background\n          #777777 on #ffffff needs 4.5:1. #767676 passes.\n\n1 of 2 pairs in 2 looks fails WCAG AA.\n',
  );
  expect(status).toBe(1);
});

test("it reads colours that come from React Navigation's themes", () => {
  const source = `import { DarkTheme } from '@react-navigation/native';
    export const Mine = { ...DarkTheme, colors: { ...DarkTheme.colors, text: '#333333' } };`;
  const { stdout } = audit(source, '--json', createApp({}, ['@react-navigation/native']));
  expect(JSON.parse(stdout)[0]).toMatchObject({
    look: { scheme: 'dark' },
    backgroundColor: '#010101',
  });
});

test('it says what it could not check', () => {
  const { status, stderr } = audit(`import { PlatformColor } from 'react-native';
    import brand from 'absent-package';
    export const dark = { ...${DARK}, primary: PlatformColor('link'), onPrimary: '#fff', ...brand.colors };`);
  expect(status).toBe(0);
  expect(stderr).toMatch(/absent-package did not load[^]*unchecked: onPrimary on primary/);
});

test('it says how many colours it checked, and lists the rest', () => {
  const { stderr } = audit(
    `export const dark = { ...${DARK}, chart: { a: 'red', b: 'blue' }, gap: 4 };`,
    '--html all.html',
  );
  expect(stderr).toContain(
    'Checked 2 of 4 colours. --pair adds more.\nNot checked (2):\n  chart.a, chart.b\n',
  );
  expect(app.read('all.html')).toMatch(
    /Checked 2 of 4 colours[^]*Not checked[^]*chart\.a.*chart\.b/,
  );
});

test.each([
  [
    'an instance',
    (options: string) =>
      `import { createTheming } from 'react-native-livery'; export const theming = createTheming(${options});`,
  ],
  ['options', (options: string) => `export default ${options};`],
])('it covers the listed settings of %s', (_, wrap) => {
  const { stdout, status } = audit(
    wrap(`{ dark: ${DARK}, settings: {
      tight: { default: false, apply: () => undefined },
      dim: { default: false, apply: (_, isOn) => isOn && { text: '#333333' } },
    } }`),
  );
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/^dark, dim=true\n[^]*1 of 2 pairs in 1 look fails/),
  ]);
});

test('it audits token files, and prints JSON', () => {
  const { status, stdout } = app.run('audit global.css --json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([
    {
      look: { scheme: 'light' },
      foreground: 'colors.foreground',
      ratio: expect.closeTo(4.478, 3),
      required: 4.5,
      suggestion: '#767676',
    },
  ]);
});

test('--level and --pair ask more, in every palette', () => {
  const theme = (link: string) =>
    `{ light: { text: '#767676', background: '#fff', link: '${link}' } }`;
  const source = `export default { ...${theme('#00f')}, palettes: { sun: ${theme('#ff0')} } };`;
  expect(audit(source)).toMatchObject({
    status: 0,
    stdout: 'All 2 pairs in 2 looks pass WCAG AA.\n',
  });
  expect(audit(source, '--level AAA').stdout).toContain('2 of 2 pairs');
  expect(audit(source, '--pair link=background').stdout).toMatch(
    /^sun light\n {2}1\.07:1 {2}link on/,
  );
});

test.each([
  ['export const a = ;', /theme\.ts:1:18: Unexpected token/],
  ["import './gone';", /imports "\.\/gone", which does not exist/],
  ["\nthrow new Error('boom');", /theme\.ts:2: boom/],
  ['export const gap = 4;', /no theme in theme\.ts, which exports gap/],
  ["export const light = { hue: 'red' };", /no pair of colours.*--pair/],
])('%j is bad input', (source, message) => {
  expect(audit(source)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test("--html spares a page of the user's own", () => {
  app.write({ 'index.html': '<p>Mine' });
  expect(app.run('audit global.css --html index.html').status).toBe(2);
  expect(app.read('index.html')).toBe('<p>Mine');
});

test('a text that is named for coloured fills is checked on those', () => {
  const { stdout } = audit(
    `export const light = {
      background: { primary: '#ffffff', brand: '#0b5fff', danger: '#ff5a4f', subtle: '#eef3ff' },
      text: { primary: '#000000', primaryOnColor: '#ffffff' },
    };`,
  );
  expect(stdout.match(/\S+ on background\S+/g)).toEqual([
    'text.primaryOnColor on background.danger',
  ]);
  expect(stdout).toContain('1 of 3 pairs');
});

test("a dark theme that has only the light one's page is told so, once", () => {
  app.write({
    'half.css':
      ':root { --background: #fff; --text: #000; --text-muted: #555 } .dark { --text: #fff; --text-muted: #bbb }',
  });
  const { stdout, status } = app.run('audit half.css');
  expect(stdout).toMatch(
    /^dark lacks a page: its colors.background is #ffffff, as in light. Give it a dark one.\n\n2 of 4 pairs/,
  );
  expect(status).toBe(1);
});
