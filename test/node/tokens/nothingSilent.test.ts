import fc from 'fast-check';
import { importTokens } from 'react-native-livery/tokens';
import {
  color,
  importCss,
  importFiles,
  importJson,
  token,
  writeFiles,
  type Loose,
} from './support';

const importOne = (it: object, options = {}) => importJson({ it, other: color('#000') }, options);
const layer = { color: '#102030', offsetX: '0px', offsetY: '1px', blur: '2px' };

describe('fields that belong to the value', () => {
  test.each<[object, unknown]>([
    [{ $value: '#102030', alpha: 0.4 }, 'rgba(16, 32, 48, 0.4)'],
    [{ $value: '{other}', alpha: 0 }, 'rgba(0, 0, 0, 0)'],
    [{ ...color('#10203080'), alpha: '100%' }, '#102030'],
    [color({ hex: '#102030', alpha: '0.4' }), 'rgba(16, 32, 48, 0.4)'],
    [token('shadow', [{ ...layer, alpha: 0.4 }]), '0px 1px 2px 0px rgba(16, 32, 48, 0.4)'],
    [
      token('shadow', { color: 'red', offset: { x: 1, y: 2 }, radius: 3 }),
      '1px 2px 3px 0px #ff0000',
    ],
    [token('border', { color: 'red', alpha: 0 }), { borderColor: 'rgba(255, 0, 0, 0)' }],
    [{ value: 1.5, type: 'dimension', unit: 'rem' }, 24],
    [{ value: '1.5rem', unit: 'rem' }, 24],
    [{ value: 0.3, type: 'number', unit: 's' }, 300],
    [{ value: '50', unit: 'percent' }, '50%'],
    [{ value: 40, type: 'opacity', unit: 'percent' }, 0.4],
    [{ value: 4, unit: 'pixel' }, 4],
    [
      {
        type: 'custom-shadow',
        value: { shadowType: 'innerShadow', radius: 6, color: '#000000ff', offsetX: 0, offsetY: 1 },
      },
      'inset 0px 1px 6px 0px #000000',
    ],
    [
      {
        type: 'custom-transition',
        value: {
          duration: 0.3,
          easingType: 'cubicBezier',
          easingFunction: { x1: 0.1, x2: 0.3, y1: 0.2, y2: 0.4 },
        },
      },
      { duration: 300, delay: 0, timingFunction: [0.1, 0.2, 0.3, 0.4] },
    ],
  ])('%j', (it, expected) => {
    const { theme, skipped, warnings } = importOne(it);
    expect([theme.light.it, skipped, warnings]).toEqual([expected, {}, {}]);
  });

  test('they reach an alias, and may be one', () => {
    const { light } = importJson({
      half: token('number', 0.5),
      veil: { ...color('#000'), alpha: '{half}' },
      shade: color('{veil}'),
      gap: { value: 1, unit: 'rem' },
      double: { value: '{gap} * 2', unit: 'rem' },
    }).theme;
    expect(light).toMatchObject({ shade: 'rgba(0, 0, 0, 0.5)', double: 32 });
  });

  test('a relative line height takes the font size beside it', () => {
    const body = { fontSize: { value: 20 }, lineHeight: { value: 160, unit: 'percent' } };
    expect(importJson({ body }).theme.light.body).toEqual({ fontSize: 20, lineHeight: 32 });
  });
});

describe('what is not read is reported', () => {
  test.each<[object, string, RegExp]>([
    [{ ...color('red'), opacity: 0.5 }, 'it', /opacity is not read: 0.5/],
    [{ ...color('red'), blendMode: 'multiply' }, 'it', /blendMode/],
    [{ ...color('red'), unit: 'px' }, 'it', /unit "px" is not read/],
    [{ ...color('red'), alpha: 40 }, 'it', /40 is not an alpha/],
    [{ value: '2s', unit: 'rem' }, 'it', /the value has another/],
    [{ ...token('dimension', '4px'), alpha: 0.5 }, 'it', /alpha 0.5 is not read/],
    [{ value: 'red', darkValue: 'blue' }, 'it', /other modes, under darkValue/],
    [{ ...color('red'), $extensions: { 'com.acme': { dark: 'blue' } } }, 'it', /other modes/],
    [{ ...token('shadow', layer), $extensions: { acme: { dark: 'none' } } }, 'it', /other modes/],
    [{ ...color('red'), $extensions: { mode: { dim: 'blue' } } }, 'it', /other modes/],
    [{ a: color('red'), $extensions: { acme: { scale: 2 } } }, 'it', /\$extensions.acme/],
    [{ a: color('red'), $scale: 2 }, 'it', /\$scale/],
    [{ a: color('red'), title: 24 }, 'it.title', /not a token/],
    [color({ hex: '#f00', opacity: 0 }), 'it.opacity', /0 is not read/],
    [token('shadow', [layer, { ...layer, visible: false }]), 'it.1.visible', /not read/],
    [token('shadow', { ...layer, type: 'layerBlur' }), 'it', /not a shadow/],
    [token('typography', { fontSize: 12, opacity: 0 }), 'it.opacity', /no such style/],
    [
      token('typography', { fontSize: { value: 1, unit: 'px', min: 2 } }),
      'it.fontSize.min',
      /not read/,
    ],
  ])('%j', (it, path, reason) => {
    expect(importOne(it).skipped).toEqual({ [path]: expect.stringMatching(reason) });
  });

  test('whatever field is added, wherever', () => {
    const source = {
      group: {
        paint: color({ colorSpace: 'srgb', components: [1, 0, 0] }),
        gap: token('dimension', { value: 1, unit: 'rem' }),
        lift: token('shadow', [{ ...layer, spread: { value: 1, unit: 'px' } }]),
        body: token('typography', { fontSize: { value: 1, unit: 'rem' } }),
        edge: token('border', { color: { hex: '#f00' }, width: 1 }),
        move: token('transition', { duration: '1s' }),
        older: { value: 4, $extensions: { 'studio.tokens': {} } },
      },
    };
    const objectsIn = (node: Loose): Loose[] =>
      typeof node === 'object'
        ? [...(Array.isArray(node) ? [] : [node]), ...Object.values(node).flatMap(objectsIn)]
        : [];
    const folder = writeFiles({});
    const notesOn = (json: object) =>
      importTokens(writeFiles({ 'tokens.json': json }, folder)).skipped;
    expect(notesOn(source)).toEqual([]);
    const property = fc.property(
      fc.nat(objectsIn(source).length - 1),
      fc.constantFrom('extra', '$extra', 'scale', 'hover'),
      fc.constantFrom<unknown>(0, 7, false, 'red', ['a'], { deep: 1 }),
      (index, field, value) => {
        const changed = JSON.parse(JSON.stringify(source));
        objectsIn(changed)[index][field] = value;
        expect(notesOn(changed)).not.toEqual([]);
      },
    );
    fc.assert(property, { seed: 17, numRuns: 200 });
  });

  test('one name written with dots and as groups', () => {
    const { warnings } = importJson({ 'a.b': color('red'), a: { b: color('blue') } });
    expect(warnings['a.b']).toContain('written twice');
  });

  test("a resolver's set that nothing leads to", () => {
    const { skipped } = importJson({
      sets: { used: { sources: [{ a: color('red') }] }, spare: { sources: [] } },
      resolutionOrder: [{ $ref: '#/sets/used' }],
    });
    expect(Object.keys(skipped)).toEqual(['sets.spare']);
  });

  test('what carries no value gets no note', () => {
    const { skipped, warnings } = importOne({
      ...color('red'),
      $description: 'Red',
      $deprecated: true,
      id: 'a1',
      blendMode: 'normal',
      $extensions: { mode: {}, 'com.figma.scopes': ['ALL_FILLS'], 'org.acme': { styleId: 'S:1' } },
    });
    expect([skipped, warnings]).toEqual([{}, {}]);
  });
});

test("a bare size of Style Dictionary's names the flag for rem", () => {
  const json = {
    size: { font: { body: { value: '1' }, lead: { value: '{size.font.body.value}' } } },
  };
  expect(importJson(json).warnings).toEqual({
    'size.font.body': expect.stringContaining('--size-unit rem'),
  });
  const { theme, warnings } = importJson(json, { sizeUnit: 'rem' });
  expect([theme.light.size.font, warnings]).toEqual([{ body: 16, lead: 16 }, {}]);
  expect(importJson(json, { sizeUnit: 'px' }).warnings).toEqual({});
});

test('hex with no hash is a colour where the name or the type says so, and is reported', () => {
  const { theme, warnings } = importJson({
    color: { veil: { value: '1060C033' }, ink: { value: '000000' }, odd: { value: '0xFF1060C0' } },
    code: { value: '1060C0' },
  });
  expect(theme.light.color).toMatchObject({ veil: 'rgba(16, 96, 192, 0.2)', ink: '#000000' });
  expect(Object.keys(warnings)).toEqual(['color.veil', 'color.ink', 'color.odd', 'code']);
});

test("Tokens Studio's older aliases are followed", () => {
  const typed = (type: string, value: string) => ({ type, value });
  const { theme, warnings } = importJson({
    global: {
      grey: typed('color', '#888'),
      gap: typed('spacing', '4'),
      price: typed('text', '$gap'),
    },
    light: {
      ink: typed('color', '$grey'),
      wide: typed('spacing', '$gap * 2'),
      lost: { value: '$gone' },
    },
    dark: {
      ink: typed('color', 'rgba($grey, 0.5)'),
      wide: { value: '$gap*3' },
      lost: { value: '$gone' },
    },
  });
  expect(theme.light).toMatchObject({ ink: '#888888', wide: 8, price: '$gap' });
  expect(theme.dark).toMatchObject({ ink: 'rgba(136, 136, 136, 0.5)', wide: 12 });
  expect(warnings).toEqual({ lost: expect.stringContaining('stays text') });
});

test('a $word that names no other token is no alias', () => {
  const { theme, skipped } = importJson({
    USD: { value: '$USD' },
    font: token('fontFamily', '$gone'),
  });
  expect([theme.light, Object.keys(skipped)]).toEqual([{ usd: '$USD' }, ['font']]);
});

test('a Sass name in a description is no alias', () => {
  const { theme } = importJson({
    color: { blue: { ...color('#00f'), $description: 'Was $blue' } },
  });
  expect(theme.light).toEqual({ color: { blue: '#0000ff' } });
});

test('a broken alias names the flag that imports the rest', () => {
  const json = { a: color('{gone}'), b: color('{a}'), c: color('{c}'), fine: color('red') };
  const inherits = { d: { $extends: '{gone}' }, fine: color('red') };
  for (const input of [json, inherits]) expect(() => importJson(input)).toThrow('--skip-broken');
  const { theme, skipped } = importJson({ ...json, ...inherits }, { skipBroken: true });
  expect(theme).toEqual({ light: { fine: '#ff0000' } });
  expect(Object.keys(skipped).sort()).toEqual(['a', 'b', 'c', 'd']);
});

describe('JSON5', () => {
  test('is read', () => {
    const { theme, warnings } = importFiles({
      'tokens.json5': `// it's JSON5
        { ink: { $value: '#f00', }, größe /* x */ : { $value: .5 }, mask: { $value: 0xF }, up: { $value: +2. },
          down: { $value: -1e1 }, say: { $type: "text", $value: 'it\\'s "a: b" // \\x41\\
' }, ink: { $value: 'blue', $type: 'color' } }`,
    });
    expect(theme.light).toEqual({
      ink: '#0000ff',
      größe: 0.5,
      mask: 15,
      up: 2,
      down: -10,
      say: 'it\'s "a: b" // A',
    });
    expect(warnings.ink).toMatch(/written twice.*json5:4:6/);
  });

  test('an error has its place in the text as it was written', () => {
    expect(() => importFiles({ 'a.json5': '{\na: { $value: 1 } b: 2 }' })).toThrow(
      /a\.json5:2:18: not valid JSON5/,
    );
  });
});

test("Figma's REST answer", () => {
  const variable = (
    name: string,
    collection: string,
    resolvedType: string,
    valuesByMode: object,
  ) => ({
    name,
    key: 'k',
    variableCollectionId: collection,
    resolvedType,
    valuesByMode,
    remote: false,
    description: '',
    scopes: ['ALL_SCOPES'],
    codeSyntax: {},
  });
  const modes = (...names: string[]) => names.map((name) => ({ name, modeId: name[0] }));
  const { theme, skipped } = importJson({
    status: 200,
    error: false,
    meta: {
      variableCollections: {
        c1: { name: 'Base', modes: modes('Value'), defaultModeId: 'V', variableIds: ['v1'] },
        c2: { name: 'Theme', modes: modes('Light', 'Dark'), defaultModeId: 'L' },
      },
      variables: {
        v1: variable('Blue/500', 'c1', 'COLOR', { V: { r: 0, g: 0, b: 1, a: 0.5 } }),
        v2: variable('Link', 'c2', 'COLOR', {
          L: { type: 'VARIABLE_ALIAS', id: 'v1' },
          D: { r: 1, g: 1, b: 1, a: 1 },
        }),
        v3: variable('Gap', 'c1', 'FLOAT', { V: 4 }),
        v4: variable('Gap', 'c2', 'FLOAT', { L: { type: 'VARIABLE_ALIAS', id: 'v3' }, D: 6 }),
        v5: { ...variable('Faint', 'c1', 'FLOAT', { V: 40 }), scopes: ['OPACITY'] },
      },
    },
  });
  const shared = { blue: { 500: 'rgba(0, 0, 255, 0.5)' }, gap: 4, faint: 0.4 };
  expect([theme, skipped]).toEqual([
    {
      light: { ...shared, link: 'rgba(0, 0, 255, 0.5)', theme: { gap: 4 } },
      dark: { ...shared, link: '#ffffff', theme: { gap: 6 } },
    },
    {},
  ]);
});

describe('style sheets', () => {
  const page = (background: string) => ({ colors: { background } });

  test.each([
    '[data-theme=dark]{--background:#111111} [data-theme=night]{--background:#000033}',
    '.night{--background:#000033} .dark{--background:#111111}',
  ])('night beside dark is a palette: %s', (css) => {
    expect(importCss(css).theme).toEqual({
      dark: page('#111111'),
      palettes: { night: { dark: page('#000033') } },
    });
  });

  test('night that is the same as dark is dark', () => {
    const { theme } = importCss(':root{--background:#fff} .dark, .night{--background:#000}');
    expect(theme).toEqual({ light: page('#ffffff'), dark: page('#000000') });
  });

  test('two rules that claim one look are reported', () => {
    const { warnings } = importCss(
      '.dark{--a:red}\n[data-theme=dark]{--a:blue}\n.dark, .dim{--b:1px}',
    );
    expect(warnings).toEqual({
      '--a': expect.stringMatching(/global.css:1:7 and at .*global.css:2:19, which wins/),
      '.dim': expect.stringContaining('names no theme'),
    });
  });

  test('a value that light and dark both replace is reported', () => {
    const { warnings } = importCss(
      ':root{--a:red;--b:red} .day{--a:tan;--b:red} .dark{--a:blue;--b:blue}',
    );
    expect(warnings).toEqual({ '--a': expect.stringContaining('replaced in both') });
  });

  test("daisyUI's plugin blocks are themes", () => {
    const block = (options: string, background: string) =>
      `@plugin "daisyui/theme" { ${options}; --background: ${background}; }`;
    const { theme, skipped } = importCss(
      block('name: "mine"; default: true; color-scheme: light', '#fff') +
        block('name: "late"; prefersdark: true; color-scheme: dark', '#000') +
        block('name: "aqua"; default: false; color-scheme: "dark"', '#8888ff'),
    );
    expect([theme, skipped]).toEqual([
      {
        light: page('#ffffff'),
        dark: page('#000000'),
        palettes: { aqua: { dark: page('#8888ff') } },
      },
      {},
    ]);
  });

  test.each(['.light-medium-contrast', '[data-contrast=medium]'])('%s is a palette', (selector) => {
    const { theme } = importCss(
      `.light{--a:1px} ${selector}{--a:2px} .light-high-contrast{--a:3px}`,
    );
    expect([theme.light, theme.highContrast.light]).toEqual([{ a: 1 }, { a: 3 }]);
    expect(theme.palettes.mediumContrast.light).toEqual({ a: 2 });
  });

  test(':not(.dark) is light', () => {
    const { theme } = importCss(':root{--background:#000} :root:not(.dark){--background:#fff}');
    expect(theme).toEqual({ light: page('#ffffff'), dark: page('#000000') });
  });

  test('a wide-gamut twin leaves the token in, with no note on it', () => {
    const { theme, skipped, warnings, said } = importCss(`:root { --background: #fff }
      @supports (color: color(display-p3 1 1 1)) {
        @media (color-gamut: p3) { :root { --background: color(display-p3 1 1 0.9) } }
      }`);
    expect([theme, skipped, warnings]).toEqual([{ light: page('#ffffff') }, {}, {}]);
    expect(said).toContain('1 alternative for wide-gamut screens');
  });

  test.each(['@media (', '@import "tailwindcss"\n'])('%j cannot swallow the next rule', (start) => {
    expect(() => importCss(`:root { --a: red } ${start} .dark { --a: blue }`)).toThrow(
      /global.css:1:20: not valid CSS/,
    );
  });

  test('@property gives its initial value', () => {
    const css = '@property --gap { syntax: "<length>"; initial-value: 4px } .dark { --gap: 6px }';
    expect(importCss(css).theme).toEqual({ light: { gap: 4 }, dark: { gap: 6 } });
  });

  test('in a folder, an imported sheet applies only where it is imported', () => {
    const { theme } = importFiles({
      'a/dim.css': ':root { --background: #000 }',
      'main.css': '@import "a/dim.css" (prefers-color-scheme: dark); :root { --background: #fff }',
    });
    expect(theme).toEqual({ light: page('#ffffff'), dark: page('#000000') });
  });
});
