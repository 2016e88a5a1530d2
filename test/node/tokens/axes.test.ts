import { color, importFiles, importJson, token } from './support';

const paint = (value: string) => ({ paint: color(value) });
const gap = (value: number) => ({ gap: token('dimension', `${value}px`) });
const resolver = (modifiers: Record<string, object>, base: object = {}) => ({
  version: '2025.10',
  sets: { base: { sources: [base] } },
  modifiers,
  resolutionOrder: [
    '#/sets/base',
    ...Object.keys(modifiers).map((name) => `#/modifiers/${name}`),
  ].map(($ref) => ({ $ref })),
});
const contexts = (modes: Record<string, object>, more = {}) => ({
  contexts: Object.fromEntries(Object.entries(modes).map(([mode, set]) => [mode, [set]])),
  ...more,
});

const threeAxes = resolver({
  brand: contexts({ acme: { hue: color('#a00') }, 'Dark Forest': { hue: color('#0a0') } }),
  theme: contexts({ light: { paint: color('{hue}') }, dark: { paint: color('rgba({hue}, 0.5)') } }),
  device: contexts({ desktop: gap(16), mobile: gap(8), tablet: gap(12) }),
});

test('names give the themes, colours give palettes, and the rest is mobile', () => {
  const { theme, said } = importJson(threeAxes);
  expect(theme).toEqual({
    light: { hue: '#aa0000', paint: '#aa0000', gap: 8 },
    dark: { hue: '#aa0000', paint: 'rgba(170, 0, 0, 0.5)', gap: 8 },
    palettes: {
      darkForest: {
        light: { hue: '#00aa00', paint: '#00aa00', gap: 8 },
        dark: { hue: '#00aa00', paint: 'rgba(0, 170, 0, 0.5)', gap: 8 },
      },
    },
  });
  expect(said).toContain('"device" stays at mobile (its mobile mode). Not used: desktop, tablet.');
});

test('a declared default beats the mobile mode', () => {
  const device = contexts({ mobile: gap(8), desktop: gap(16) }, { default: 'desktop' });
  expect(importJson(resolver({ device })).theme).toEqual({ light: { gap: 16 } });
});

test('pick holds any axis', () => {
  const { theme } = importJson(threeAxes, {
    pick: { Device: 'TABLET', brand: 'dark-forest', theme: 'dark' },
  });
  expect(theme).toEqual({ dark: { hue: '#00aa00', paint: 'rgba(0, 170, 0, 0.5)', gap: 12 } });
});

test('a wrong pick lists what there is', () => {
  expect(() => importJson(threeAxes, { pick: { device: 'watch' } })).toThrow(
    /"device=watch" matches no mode[^]*device: desktop, mobile, tablet/,
  );
});

test('light and dark overrule the names', () => {
  const files = { 'paper.json': paint('#fff'), 'ink.json': paint('#000') };
  const expected = { light: { paint: '#ffffff' }, dark: { paint: '#000000' } };
  expect(importFiles(files, { light: 'paper', dark: 'ink.json' }).theme).toEqual(expected);
  expect(importFiles(files, { dark: 'mode=ink' }).theme).toEqual(expected);

  const { theme, said } = importFiles(
    { 'light.json': paint('#fff'), 'dark.json': paint('#111'), 'oled.json': paint('#000') },
    { dark: 'oled' },
  );
  expect(theme).toEqual(expected);
  expect(said).toContain('Not used: dark.');
});

test.each<[string, Record<string, string>, object]>([
  ['default and dark', { Default: '#111', Dark: '#222' }, { light: 1, dark: 2 }],
  ['day and night', { 'Night mode': '#111', 'Day mode': '#222' }, { light: 2, dark: 1 }],
  [
    'high contrast',
    { light: '#111', dark: '#222', 'dark-hc': '#333', LightHighContrast: '#444' },
    { light: 1, dark: 2, highContrast: { dark: 3, light: 4 } },
  ],
  [
    'brands in the names',
    { Ocean: '#111', 'Ocean Dark': '#222', 'Forest Light': '#333' },
    { light: 1, dark: 2, palettes: { forest: { light: 3 } } },
  ],
  [
    'a third mode',
    { light: '#111', dark: '#222', 'dark dimmed': '#333', sepia: '#444' },
    { light: 1, dark: 2, palettes: { dimmed: { dark: 3 }, sepia: { light: 4 } } },
  ],
])('modes: %s', (_, modes, expected) => {
  const sets = Object.fromEntries(
    Object.entries(modes).map(([name, value]) => [name, paint(value)]),
  );
  const { theme } = importJson(resolver({ theme: contexts(sets) }));
  expect(
    JSON.parse(JSON.stringify(theme, (_, value) => (value.paint ? +value.paint[1] : value))),
  ).toEqual(expected);
});

test('contrast as an axis of its own', () => {
  const { theme } = importJson(
    resolver({
      theme: contexts({ light: paint('#fff'), dark: paint('#000') }),
      contrast: contexts({ standard: gap(1), high: gap(2) }),
    }),
  );
  expect(theme.dark).toEqual({ paint: '#000000', gap: 1 });
  expect(theme.highContrast.dark).toEqual({ paint: '#000000', gap: 2 });
});

test('a theme with no name is dark if its background is', () => {
  expect(Object.keys(importJson({ color: { background: color('#101010') } }).theme)).toEqual([
    'dark',
  ]);
});

test('a token that only some looks have is filled in from the nearest, and reported', () => {
  const { theme, warnings } = importFiles({
    'light.json': { ...paint('#fff'), glow: color('#ff0') },
    'dark.json': paint('#000'),
  });
  expect(theme.dark).toEqual({ paint: '#000000', glow: '#ffff00' });
  expect(warnings).toEqual({ glow: "is missing from dark (took light's value)" });
});

describe('files with no manifest', () => {
  const both = { light: { paint: '#ffffff', gap: 4 }, dark: { paint: '#000000', gap: 4 } };
  test.each<[string, Record<string, object>]>([
    [
      'a base under both',
      { 'base.json': gap(4), 'theme.light.json': paint('#fff'), 'theme.dark.json': paint('#000') },
    ],
    [
      'a base with a dark override',
      { 'tokens.json': { ...paint('#fff'), ...gap(4) }, 'dark.json': paint('#000') },
    ],
    [
      'a file with a dark twin',
      { 'colors.json': paint('#fff'), 'colors-dark.json': paint('#000'), 'sizes.json': gap(4) },
    ],
    [
      'a folder for each',
      {
        'light/a.json': paint('#fff'),
        'light/b.json': gap(4),
        'dark/a.json': paint('#000'),
        'dark/b.json': gap(4),
      },
    ],
    [
      'an index in each folder',
      { 'light/index.json': paint('#fff'), 'dark/index.json': paint('#000'), 'core.json': gap(4) },
    ],
    [
      'groups in one file',
      { 'all.json': { ...gap(4), light: paint('#fff'), dark: paint('#000') } },
    ],
  ])('%s', (_, files) => {
    const { theme, warnings } = importFiles(files);
    expect([theme, warnings]).toEqual([both, {}]);
  });

  test('an alias may cross from the dark group to the light one', () => {
    const { theme } = importJson({
      light: { a: color('#fff'), b: color('#000') },
      dark: { a: color('{light.b}'), b: color('{light.a}') },
    });
    expect(theme.dark).toEqual({ a: '#000000', b: '#ffffff' });
  });

  test.each(['light.json', 'colors.json'])('a dark set may use aliases into %s', (name) => {
    const { theme } = importFiles({
      [name]: { white: color('#fff'), black: color('#000'), ...paint('{white}') },
      'dark.json': paint('{black}'),
    });
    expect([theme.light.paint, theme.dark.paint]).toEqual(['#ffffff', '#000000']);
  });

  test('a file of dark blues is no theme', () => {
    const { theme } = importFiles({ 'dark-blue.json': paint('#008'), 'sizes.json': gap(4) });
    expect(theme).toEqual({ light: { paint: '#000088', gap: 4 } });
  });

  test('a folder names its axis, and a brand may hold only what differs', () => {
    const { theme, said } = importFiles({
      'brands/main.json': { ...paint('#111'), link: color('{paint}') },
      'brands/kids.json': paint('#222'),
      'sizes.json': gap(4),
    });
    expect(theme.palettes.kids.light).toEqual({ paint: '#222222', link: '#222222', gap: 4 });
    expect(said).toContain('"brands" gives the palettes');
  });
});

test("Figma: an alias into another collection follows that collection's mode", () => {
  const mode = (name: string, tokens: object) => ({
    ...tokens,
    $extensions: { 'com.figma.modeName': name },
  });
  const hue = (value: string) => ({
    Brand: { Hue: { ...color(value), $extensions: { 'com.figma.variableId': 'V:1' } } },
  });
  const aliasData = { targetVariableId: 'V:1', targetVariableName: 'Brand/Hue' };
  const { theme } = importFiles({
    'brand/1.json': mode('Red', hue('#f00')),
    'brand/2.json': mode('Teal', hue('#0ff')),
    'semantic/3.json': mode('Mode 1', {
      Button: { ...color('#f00'), $extensions: { 'com.figma.aliasData': aliasData } },
      Faint: { ...token('number', 40), $extensions: { 'com.figma.scopes': ['OPACITY'] } },
    }),
  });
  expect(theme.palettes.teal.light).toEqual({
    brand: { hue: '#00ffff' },
    button: '#00ffff',
    faint: 0.4,
  });
});

describe('Tokens Studio in one file', () => {
  const sets = {
    global: { white: { value: '#fff', type: 'color' }, black: { value: '#000', type: 'color' } },
    a: { paint: { value: '{white}', type: 'color' } },
    b: { paint: { value: '{black}', type: 'color' } },
  };

  test('with $themes', () => {
    const { theme, skipped } = importJson({
      ...sets,
      draft: gap(1),
      $metadata: { tokenSetOrder: ['global', 'a', 'b', 'draft'] },
      $themes: [
        { name: 'Light', selectedTokenSets: { global: 'source', a: 'enabled', b: 'disabled' } },
        { name: 'Dark', selectedTokenSets: { b: 'enabled', a: 'enabled', global: 'source' } },
      ],
    });
    expect([theme.light.paint, theme.dark.paint]).toEqual(['#ffffff', '#000000']);
    expect(skipped).toEqual({ draft: 'no theme uses this set' });
  });

  test.each([{ $themes: [], $metadata: { tokenSetOrder: [] } }, {}])(
    'with sets alone, and %j',
    (manifest) => {
      const { theme } = importJson({
        global: sets.global,
        light: sets.a,
        dark: sets.b,
        ...manifest,
      });
      expect([theme.light.paint, theme.dark.paint]).toEqual(['#ffffff', '#000000']);
    },
  );
});

test('axes that multiply past the limit are refused', () => {
  const axis = (index: number) =>
    contexts({
      [`a${index}`]: { [`c${index}`]: color('#000') },
      [`b${index}`]: { [`c${index}`]: color('#fff') },
    });
  const modifiers = Object.fromEntries(
    Array.from({ length: 30 }, (_, index) => [`axis${index}`, axis(index)]),
  );
  expect(() => importJson(resolver(modifiers))).toThrow(/more than 128 palettes.*--pick axis7=a7/);
});
