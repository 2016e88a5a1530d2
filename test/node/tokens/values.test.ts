import { color, importJson, token } from './support';

const space = (colorSpace: string, components: unknown[], more = {}) => ({
  colorSpace,
  components,
  ...more,
});
const px = (value: number) => ({ value, unit: 'px' });
const importOne = (one: object) => importJson({ it: one, other: color('#000') });

test.each<[string, unknown, unknown]>([
  ['color', '#ABC', '#aabbcc'],
  ['color', '#FF000080', 'rgba(255, 0, 0, 0.502)'],
  ['color', 'RebeccaPurple', '#663399'],
  ['color', 'hsl(120, 100%, 25%)', '#008000'],
  ['color', 'rgb(0 0 0 / 50%)', 'rgba(0, 0, 0, 0.5)'],
  ['color', 'rgba(#ff0000, 25%)', 'rgba(255, 0, 0, 0.25)'],
  ['color', 'transparent', 'rgba(0, 0, 0, 0)'],
  // Tailwind's red-600, which lies outside sRGB.
  ['color', 'oklch(57.7% 0.245 27.325)', '#e7000b'],
  ['color', space('srgb', [1, 0, 1], { alpha: 0.5 }), 'rgba(255, 0, 255, 0.5)'],
  ['color', space('srgb-linear', [0.2159, 0.2159, 0.2159]), '#808080'],
  ['color', space('hsl', ['none', 0, 100]), '#ffffff'],
  ['color', space('hwb', [300, 0, 0]), '#ff00ff'],
  ['color', space('lab', [60.17, 93.54, -60.5]), '#ff00ff'],
  ['color', space('lch', [60.17, 111.4, 327.11]), '#ff00ff'],
  ['color', space('oklab', [0.7017, 0.2746, -0.1692]), '#ff00ff'],
  ['color', space('oklch', [0.7017, 0.3225, 328.36]), '#ff00ff'],
  ['color', space('display-p3', [0, 1, 0]), '#00ff00'],
  ...['a98-rgb', 'prophoto-rgb', 'rec2020'].map((name): [string, unknown, unknown] => [
    'color',
    space(name, [1, 1, 1]),
    '#ffffff',
  ]),
  ['color', space('xyz-d65', [0.5929, 0.2848, 0.9699]), '#ff00ff'],
  ['color', space('xyz-d50', [0.5791, 0.2831, 0.728]), '#ff00ff'],
  ['color', space('cmyk', [0, 0, 0, 0], { hex: '#123456' }), '#123456'],
  ['dimension', px(4), 4],
  ['dimension', { value: 1.5, unit: 'rem' }, 24],
  ['dimension', '-.5REM', -8],
  ['dimension', '50%', '50%'],
  ['spacing', '(1rem + 4) * 2', 40],
  ['spacing', 'roundTo(10 / 3, 1)', 3.3],
  ['spacing', 'max(2 ^ 3, 1)', 8],
  ['number', 0.30000001192092896, 0.3],
  ['opacity', '38%', 0.38],
  ['duration', { value: 0.2, unit: 's' }, 200],
  ['cubicBezier', [0.2, 0, 0, 1], [0.2, 0, 0, 1]],
  ['boolean', 'false', false],
  ['text', '1 + 1 {name}', '1 + 1 {name}'],
  ['string', '2024-01-02', '2024-01-02'],
  ['fontWeight', 700, '700'],
  ['fontWeight', 'extra-bold', '800'],
  ['fontWeights', 'Semi Bold', '600'],
  ['fontFamily', ['Inter', 'sans-serif'], 'Inter'],
  ['fontFamilies', '"Foo, Bar", serif', 'Foo, Bar'],
  ['fontFamily', 'system-ui, sans-serif', 'System'],
  ['lineHeights', '24', 24],
  [
    'shadow',
    {
      offsetX: px(0),
      offsetY: '0.25rem',
      blur: px(8),
      spread: px(-1),
      color: '#0003',
      inset: true,
    },
    'inset 0px 4px 8px -1px rgba(0, 0, 0, 0.2)',
  ],
  [
    'shadow',
    '0 1px 2px red, 0 0 1px rgb(0 0 0 / 0.1)',
    '0px 1px 2px 0px #ff0000, 0px 0px 1px 0px rgba(0, 0, 0, 0.1)',
  ],
  ['border', '1px dotted red', { borderWidth: 1, borderStyle: 'dotted', borderColor: '#ff0000' }],
  [
    'transition',
    { duration: '1s', timingFunction: 'ease-in' },
    { duration: 1000, delay: 0, timingFunction: [0.42, 0, 1, 1] },
  ],
  [
    'typography',
    {
      lineHeight: '150%',
      letterSpacing: '-0.02em',
      fontSize: '1.25rem',
      fontWeight: 'Bold Italic',
      textCase: 'UPPER',
      textDecoration: 'strikethrough',
    },
    {
      fontSize: 20,
      lineHeight: 30,
      letterSpacing: -0.4,
      fontWeight: '700',
      fontStyle: 'italic',
      textTransform: 'uppercase',
      textDecorationLine: 'line-through',
    },
  ],
  ['typography', { fontSize: 10, lineHeight: 'AUTO' }, { fontSize: 10 }],
  [
    'typography',
    '600 16px/1.5 Inter, serif',
    { fontWeight: '600', fontSize: 16, lineHeight: 24, fontFamily: 'Inter' },
  ],
])('%s %j', (type, value, expected) => {
  const { theme, skipped } = importOne(token(type, value));
  expect([theme.light.it, skipped]).toEqual([expected, {}]);
});

test.each<[string, unknown, RegExp]>([
  ['color', '#fffffff', /"#fffffff" is not a colour/],
  ['color', 'linear-gradient(red, blue)', /gradient/],
  ['color', null, /no value/],
  ['gradient', [{ color: '#000', position: 0 }], /gradient/],
  ['dimension', '50vh', /in vh/],
  ['dimension', '2em', /font size/],
  ['dimension', '1,5rem', /decimals with a point/],
  ['dimension', '8px -4px', /several lengths/],
  ['dimension', '1 / 0', /not a number/],
  ['dimension', 'calc(100% - 4px)', /not a number/],
  ['lineHeights', '120%', /font size/],
  ['strokeStyle', 'groove', /solid, dashed or dotted/],
  ['composition', { fill: '#000' }, /not a value that a style can take/],
])('%s %j is listed and left out', (type, value, reason) => {
  const { theme, skipped } = importOne(token(type, value));
  expect(theme.light).toEqual({ other: '#000000' });
  expect(skipped.it).toMatch(reason);
});

test('a part of no use is listed, and the rest is kept', () => {
  const { theme, skipped, warnings } = importOne(
    token('typography', { fontSize: 12, fontWeight: 350, paragraphSpacing: 8 }),
  );
  expect(theme.light.it).toEqual({ fontSize: 12, fontWeight: '400' });
  expect(Object.keys(skipped)).toEqual(['it.paragraphSpacing']);
  expect(warnings.it).toMatch(/350 became 400/);
});

test('rem sets the size of a rem', () => {
  expect(importJson({ a: token('dimension', '2rem') }, { rem: 14 }).theme.light.a).toBe(28);
});

// The expected colours are what @tokens-studio/sd-transforms 1.3 gives.
test.each([
  ['lighten', 'srgb', '#7094db'],
  ['lighten', 'p3', '#7294dc'],
  ['lighten', 'hsl', '#7094db'],
  ['lighten', 'lch', '#7d91dc'],
  ['darken', 'srgb', '#24478f'],
  ['darken', 'p3', '#24478f'],
  ['darken', 'hsl', '#24478f'],
  ['darken', 'lch', '#2b478a'],
  ['mix', 'srgb', '#6157ad'],
  ['mix', 'p3', '#6759ae'],
  ['mix', 'hsl', '#5c33cc'],
  ['mix', 'lch', '#8455be'],
])('the modifier %s in %s', (type, space, expected) => {
  const modify = { type, space, value: '0.1 * 3', color: '{other}' };
  const { theme } = importJson({
    it: { ...color('#3366cc'), $extensions: { 'studio.tokens': { modify } } },
    other: color('#cc3366'),
    alias: { $value: '{it}' },
  });
  expect([theme.light.it, theme.light.alias]).toEqual([expected, expected]);
});

test('keys are camelCase, whatever the names hold', () => {
  const names = {
    'On Primary': 'onPrimary',
    'surface_container-HIGH': 'surfaceContainerHigh',
    UIColor: 'uiColor',
    alreadyCamel: 'alreadyCamel',
    '🎨 Brand': 'brand',
    '❤️': '❤️',
    '2X Large': '2xLarge',
    '1.5': '1_5',
    '15': '15',
    '-15': '-15',
    'Gro\u0308ße XL': 'größeXl',
    主色: '主色',
    constructor: 'constructor',
  };
  const { theme } = importJson(
    Object.fromEntries(Object.keys(names).map((name, at) => [name, token('number', at)])),
  );
  expect(theme.light).toEqual(Object.fromEntries(Object.values(names).map((key, at) => [key, at])));
});

test('names that would collide are reported', () => {
  const { theme, skipped } = importJson({
    'on-primary': color('#111'),
    'On Primary': color('#222'),
  });
  expect(theme.light).toEqual({ onPrimary: '#111111' });
  expect(skipped['On Primary']).toMatch(/collides with on-primary: both become onPrimary/);
});

test("a group's own token is DEFAULT", () => {
  const { theme } = importJson({
    a: { $root: color('#111'), soft: { $value: '{a.$root}' } },
    b: { ...color('#222'), soft: { $value: '{b}' } },
  });
  expect(theme.light).toEqual({
    a: { DEFAULT: '#111111', soft: '#111111' },
    b: { DEFAULT: '#222222', soft: '#222222' },
  });
});
