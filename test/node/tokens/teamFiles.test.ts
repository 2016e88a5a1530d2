// Files of the kinds that Uniwind, HeroUI Native and Tailwind apps have.
import path from 'node:path';
import {
  color,
  importCss,
  importFiles,
  importJson,
  importPath,
  token,
  writeFiles,
} from './support';

const PAGES = { light: { background: '#ffffff' }, dark: { background: '#000000' } };

test.each([
  ['--a: 1 0 0; --b: 0.2 0.01 280', '#ffffff'],
  ['--a: 1 0 0', '#ffffff'],
  ['--a: 62.8% 0.2577 29.23 / 50%', 'rgba(255, 0, 0, 0.5)'],
  ['--a: 1 0 0; --b: 255 255 255', '#010000'],
  ['--a: 0 0 255', '#0000ff'],
])('bare channels in %s give %s', (declarations, value) => {
  expect(importCss(`:root { ${declarations} }`).theme.light.colors.a).toBe(value);
});

test.each([
  ['html { font-size: 62.5% }', 16],
  ['@layer base { :root { font-size: 20px } }', 32],
  ['html { font-size: 10px } @layer x { html { font-size: 20px } }', 16],
  ['body { font-size: 10px } @media (width < 9px) { html { font-size: 10px } }', 25.6],
])('with %s, 1.6rem is %d', (rule, gap) => {
  const css = `${rule} :root { --gap: 1.6rem }`;
  expect([importCss(css).theme.light.gap, importCss(css, { rem: 5 }).theme.light.gap]).toEqual([
    gap,
    8,
  ]);
});

test('a root font size that is not fixed is reported', () => {
  expect(importCss('html { font-size: 2vw } :root { --gap: 1rem }').warnings['font-size']).toMatch(
    /2vw .* 1rem is 16px/,
  );
});

test("in @theme, a property's own name means the page's, and else its fallback", () => {
  const css =
    '@theme { --gap: var(--gap, 4px); --wide: calc(var(--wide, 4px) * 2); --set: var(--set, 1px) } :root { --set: 2px }';
  expect(importCss(css).theme).toEqual({ light: { gap: 4, wide: 8, set: 2 } });
});

test.each(['native', 'apple-tv', 'max-md', 'landscape'])(
  '@variant %s is no palette, and is listed',
  (name) => {
    const { theme, skipped } = importCss(`:root { --gap: 4px; @variant ${name} { --gap: 8px } }`);
    expect([theme, Object.keys(skipped)]).toEqual([{ light: { gap: 4 } }, ['--gap']]);
  },
);

test('light and dark under each token are the modes, but not among other shades', () => {
  const shades = { light: color('#aaaaaa'), main: color('#777777'), dark: color('#333333') };
  const { theme } = importJson({
    background: { light: color('#ffffff'), dark: color('#000000') },
    card: { light: color('{background.dark}'), dark: color('{background}') },
    grey: shades,
  });
  const grey = { light: '#aaaaaa', main: '#777777', dark: '#333333' };
  expect(theme).toEqual({
    light: { ...PAGES.light, card: '#000000', grey },
    dark: { ...PAGES.dark, card: '#000000', grey },
  });
  expect(
    importJson({ grey: { light: shades.light, dark: shades.dark } }).theme.dark,
  ).toBeUndefined();
});

test('two files that each have light and dark make one light and one dark', () => {
  const { theme, said } = importFiles({
    'colors.json': {
      light: { background: color('#ffffff') },
      dark: { background: color('#000000') },
    },
    'sizes.json': {
      light: { edge: token('dimension', '1px') },
      dark: { edge: token('dimension', '2px') },
    },
  });
  expect(theme).toEqual({ light: { ...PAGES.light, edge: 1 }, dark: { ...PAGES.dark, edge: 2 } });
  expect(said).toContain('Axis "theme"');
});

test.each([
  [{ 'a.json': { name: 'Ours', ...PAGES } }],
  [{ 'light.json': PAGES.light, 'dark.json': PAGES.dark }],
  [{ 'a.json': { background: { light: '#fff', dark: 'rgb(0, 0, 0)' } } }],
])('plain JSON is read: %j', (files) => {
  expect(importFiles(files)).toMatchObject({
    theme: PAGES,
    skipped: {},
    said: expect.stringContaining('plain JSON'),
  });
});

test('with skipBroken, a set that $themes names and that is gone is listed', () => {
  const file = {
    core: { gap: token('dimension', '4px') },
    $themes: [{ name: 'light', selectedTokenSets: { core: 'enabled', gone: 'enabled' } }],
  };
  expect(() => importJson(file)).toThrow(/"gone".*--skip-broken/);
  expect(importJson(file, { skipBroken: true })).toMatchObject({
    theme: { light: { gap: 4 } },
    skipped: { gone: expect.stringContaining('not in the input') },
  });
});

const CATALOGUE = {
  'Colors.xcassets/A.colorset/Contents.json': { colors: [], info: { author: 'xcode' } },
};
test.each([
  [
    'tailwind.config.js',
    { 'tailwind.config.js': 'module.exports = { a: "--b: c" }' },
    /Tailwind's configuration.*Pass the CSS file/,
  ],
  ['colors.ts', { 'colors.ts': 'export default {}' }, /is code.*createTheming/],
  ['colors.xml', { 'colors.xml': '<resources />' }, /is XML.*as JSON/],
  ['res', { 'res/values/colors.xml': '<resources />' }, /colors.xml is XML/],
  ['Colors.xcassets', CATALOGUE, /Colors.xcassets is an Xcode asset catalogue.*as JSON/],
  ['Colors.xcassets/A.colorset/Contents.json', CATALOGUE, /is an Xcode asset catalogue/],
])('the refusal of %s says what it is, and what to do', (name, files, message) => {
  expect(() => importPath(path.join(writeFiles(files), name))).toThrow(message);
});

test.each([
  {},
  { $description: 'Soon' },
  { type: 'color', description: 'Soon' },
  { $type: 'color', $extensions: {} },
  { $value: null },
  { value: '', type: 'color' },
  null,
  '',
])('a token that is only %j is listed', (empty) => {
  expect(
    Object.keys(importJson({ gap: token('dimension', '4px'), group: { empty } }).skipped),
  ).toEqual(['group.empty']);
});

test('a custom property with no value is listed', () => {
  expect(Object.keys(importCss(':root { --gap: 4px; --empty: ; }').skipped)).toEqual(['--empty']);
});
