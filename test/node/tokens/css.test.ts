import { importCss, importPath, writeFiles } from './support';

const white = { colors: { paper: '#ffffff' } };
const black = { colors: { paper: '#000000' } };

test.each([
  '.dark { # }',
  'html.dark, .dark-theme { # }',
  '[data-theme="dark"] { # }',
  ":root[data-color-scheme='dark'] { # }",
  ':root { &.dark { # } }',
  ':where(.dark, [data-mode=dark]) { # }',
  ':root { @variant dark { # } }',
  '@tailwind base; @layer base { .theme-dark { # } }',
  '@media (prefers-color-scheme: dark) { :root:not(:where(.light, .light *)) { # } }',
  ':root:where(.dark, .dark *):not(:is(.light)) { # }',
  '@media (prefers-color-scheme: dark) { :root:not([data-theme="light"]) { # } }',
  '@media screen and (prefers-color-scheme:dark) { :root { # } }',
])('%s is dark', (rule) => {
  const css = `${rule.replace('#', '--paper: black;')} :root { --paper: white }`;
  expect(importCss(css).theme).toEqual({ light: white, dark: black });
});

test.each([
  ':root { --paper: black } .light { --paper: white }',
  ':root { --paper: light-dark(white, rgb(0, 0, 0)) }',
])('%s', (css) => {
  expect(importCss(css).theme).toEqual({ light: white, dark: black });
});

test("shadcn's layout for Tailwind 4", () => {
  const { theme, skipped } = importCss(`
    @import "tailwindcss";
    @custom-variant dark (&:is(.dark *));
    :root { --radius: 0.625rem; --primary: 240 100% 50%; --shadow-sm: 0 1px 2px hsl(var(--primary) / 0.1); }
    .dark { --primary: oklch(1 0 0); --shadow-sm: none; }
    @theme inline {
      --color-*: initial;
      --color-primary: var(--primary);
      --shadow-sm: var(--shadow-sm);
      --radius-sm: calc(var(--radius) - 4px);
      --font-sans: var(--font-geist-sans);
      --font-display: "Cal Sans", sans-serif;
      --font-weight-bold: 700;
      --text-xl: 1.25rem;
      --text-xl--line-height: calc(1.75 / 1.25);
      --animate-spin: spin 1s linear infinite;
    }`);
  expect(theme.light).toEqual({
    colors: { primary: '#0000ff' },
    shadowSm: '0px 1px 2px 0px rgba(0, 0, 255, 0.1)',
    radius: 10,
    radiusSm: 6,
    fontDisplay: 'Cal Sans',
    fontWeightBold: '700',
    textXl: 20,
    textXlLineHeight: 28,
  });
  expect(theme.dark).toMatchObject({ colors: { primary: '#ffffff' }, shadowSm: 'none' });
  expect(Object.keys(skipped)).toEqual(['@import "tailwindcss"', '--font-sans', '--animate-spin']);
  expect(skipped['--font-sans']).toContain('--font-sans → --font-geist-sans');
});

test.each([
  ['255 128 0', '#ff8000'],
  ['120deg, 100%, 25%', '#008000'],
  ['0 0% 0% / 50%', 'rgba(0, 0, 0, 0.5)'],
  ['var(--none, var(--red))', '#ff0000'],
  ['color-mix(in srgb, var(--red) 25%, blue)', '#4000bf'],
  ['color-mix(in oklab, var(--red) 50%, transparent)', 'rgba(255, 0, 0, 0.5)'],
  ['--alpha(var(--red) / 20%)', 'rgba(255, 0, 0, 0.2)'],
  ['hsl(calc(60 * 2) 100% 50%) /* green */ !important', '#00ff00'],
])('the colour %s', (value, expected) => {
  expect(importCss(`:root { --red: #f00; --it: ${value}; }`).theme.light.colors.it).toBe(expected);
});

test('named themes are palettes, and other attributes are axes', () => {
  const css = `
    :root { --background: white; --accent: red; --gap: 8px }
    .dark { --background: black }
    .theme-ocean { --accent: blue }
    [data-theme=dracula] { --background: #282a36 }
    [data-density=compact] { --gap: 4px }
    @media (prefers-contrast: more) { :root { --gap: 9px } }`;
  const { theme } = importCss(css);
  expect(theme.palettes.ocean.dark).toEqual({
    colors: { background: '#000000', accent: '#0000ff' },
    gap: 8,
  });
  expect(Object.keys(theme.palettes.dracula)).toEqual(['dark', 'highContrast']);
  expect(theme.highContrast.dark.gap).toBe(9);
  expect(importCss(css, { pick: { density: 'compact' } }).theme.light.gap).toBe(4);
});

test("a component's or a breakpoint's property is listed, and overrides nothing", () => {
  const { theme, skipped } = importCss(
    ':root { --a: 1px; --b: 1px }\n.card { --a: 2px }\n@media (min-width: 40rem) { :root { --b: 2px } }',
  );
  expect(theme).toEqual({ light: { a: 1, b: 1 } });
  expect(skipped).toEqual({
    '--a': expect.stringContaining('global.css:2:9'),
    '--b': expect.stringContaining('global.css:3:'),
  });
});

test('a relative @import is read', () => {
  const folder = writeFiles({
    'main.css': '@import "./night.css" (prefers-color-scheme: dark); :root { --paper: white }',
    'night.css': '@import "./main.css"; :root { --paper: black }',
  });
  expect(importPath(`${folder}/main.css`).theme).toEqual({ light: white, dark: black });
});

test.each([
  [':root {\n  --a: red;\n', /global\.css:1:1: not valid CSS: Unclosed block/],
  [':root {\n  --a: red\n  --b: blue;\n}', /global\.css:2:3: .*semicolon is missing after --a/],
  [':root { --a: var(--b); --b: var(--c) }', /missing alias: --a → --b → --c/],
  [':root { --a: var(--b); --b: var(--a, red) }', /circular alias: --a → --b → --a/],
  ['a { color: red }', /no usable tokens/],
])('%j is refused', (css, message) => {
  expect(() => importCss(css)).toThrow(message);
});
