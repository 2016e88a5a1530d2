import path from 'node:path';
import { importPath, writeFiles } from './support';

const importMain = (css: string, files = {}) =>
  importPath(path.join(writeFiles({ 'app/main.css': css, ...files }), 'app/main.css'));
const KIT =
  ':root { --background: white; --gap: 4px } .dark { --background: black } .button { --own: 1px }';

test.each([
  ['kit/styles', { exports: { './styles': './lib/a.css' } }],
  ['kit', { exports: { import: './a.js', style: './lib/a.css' } }],
  ['kit/a', { exports: { './*': { default: './lib/*.css' } } }],
  ['kit', { style: 'lib/a.css', main: 'a.js' }],
  ['kit/lib/a', {}],
  ['~kit/lib/a.css', {}],
])(
  '@import "%s" with %j gives the main theme, beside a palette of the app',
  (address, manifest) => {
    const { theme, skipped, warnings } = importMain(
      `@import "${address}"; :root { --gap: 8px } .theme-ocean { --background: aqua }`,
      {
        'node_modules/kit/package.json': manifest,
        'node_modules/kit/lib/a.css': '@import "./b";',
        'node_modules/kit/lib/b.css': KIT,
      },
    );
    expect([theme.light, theme.dark.colors, Object.keys(theme.palettes)]).toEqual([
      { colors: { background: '#ffffff' }, gap: 8 },
      { background: '#000000' },
      ['ocean'],
    ]);
    expect([skipped, warnings]).toEqual([{}, {}]);
  },
);

test("Tailwind's defaults and a package with no colours only answer var(), unless the app sets them in some look", () => {
  const { theme } = importMain(
    '@import "tailwindcss"; @import "moves"; :root { --page: var(--color-a); --wait: var(--slow) } .dark { --color-b: red }',
    {
      'node_modules/tailwindcss/index.css':
        '@theme default { --color-a: #111; --color-b: #222; --color-c: #333 }',
      'node_modules/moves/index.css': ':root { --slow: 1s; --fast: 0.1s }',
    },
  );
  expect(theme.light).toEqual({ colors: { page: '#111111', b: '#222222' }, wait: 1000 });
});

test.each([
  ['kit/styles', /not installed.*Install kit, or add its file kit\/styles.css/],
  ['https://example.test/a.css', /nothing is ever fetched/],
  ['//example.test/a.css', /nothing is ever fetched/],
  ['leaky/../outside.css', /not installed/],
  ['./main.css', /circle: .*main.css → .*main.css/],
])('@import "%s" is not followed, and the report says why', (address, reason) => {
  const { theme, skipped } = importMain(`@import "${address}"; :root { --gap: 1px }`, {
    'node_modules/leaky/index.css': '',
    'node_modules/outside.css': KIT,
  });
  expect([theme, skipped]).toEqual([
    { light: { gap: 1 } },
    { [`@import "${address}"`]: expect.stringMatching(reason) },
  ]);
});

test.each([
  ['outside any layer', ':root { --a: 1px } @layer x { :root { --a: 2px } }'],
  [
    'in the layer that is named last',
    '@layer x, y; @layer y { :root { --a: 1px } } @layer x { :root { --a: 2px } }',
  ],
  [
    'directly in a layer',
    '@layer x { :root { --a: 1px } @layer y { :root { --a: 2px } } } @layer x.z { :root { --a: 2px } }',
  ],
  [
    'that is important, in a layer',
    '@layer x { :root { --a: 1px !important } } :root { --a: 2px !important }',
  ],
  [
    'beside an import into a layer',
    '@layer x, y; @layer y { :root { --a: 1px } } @import "./two.css" layer(x);',
  ],
])('the value %s wins', (_, css) => {
  expect(importMain(css, { 'app/two.css': ':root { --a: 2px }' }).theme.light.a).toBe(1);
});

test('a dark value in a layer loses to a value outside it, with a note', () => {
  const { theme, warnings } = importMain(
    ':root { --a: white } @layer base { .dark { --a: black } }',
  );
  expect([theme.dark.colors.a, warnings['--a']]).toEqual([
    '#ffffff',
    expect.stringMatching(/its dark value at .* loses/),
  ]);
});
