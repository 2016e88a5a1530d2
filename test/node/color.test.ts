import { oklch, wcagContrast } from 'culori';
import fc from 'fast-check';
import {
  alpha,
  auditContrast,
  contrastRatio,
  mix,
  readableOn,
  withPrimary,
} from 'react-native-livery/color';
import { createMaterialTheme } from 'react-native-livery/material';
import { anyColor } from '../support/anyColor';
import { familiarThemes } from '../support/familiarThemes';

const seeded = { seed: 4, numRuns: 300 };
const hueGap = (a: string, b: string) =>
  Math.abs(((oklch(a)!.h! - oklch(b)!.h! + 540) % 360) - 180);

describe('reading colours', () => {
  test.each([
    ['#f00', '#ff0000'],
    ['#F00F', '#ff0000'],
    ['#ff000080', 'rgba(255, 0, 0, 0.502)'],
    ['rgb(1, 2, 3)', '#010203'],
    ['rgb(1 2 3)', '#010203'],
    ['rgba(1 2 3 / 0.2)', 'rgba(1, 2, 3, 0.2)'],
    ['hsl(120, 100%, 25%)', '#008000'],
    ['hsl(0 0% 3.9%)', '#0a0a0a'],
    ['hsla(0, 100%, 50%, 0.2)', 'rgba(255, 0, 0, 0.2)'],
    ['hwb(240 0% 0%)', '#0000ff'],
    ['rebeccapurple', '#663399'],
    ['transparent', 'rgba(0, 0, 0, 0)'],
    ['oklch(0.577 0.245 27.325)', '#e7000b'],
    ['oklch(62.8% 0.2577 29.23deg)', '#ff0000'],
    ['oklch(1 0 0 / 10%)', 'rgba(255, 255, 255, 0.1)'],
    ['oklch(0 none none)', '#000000'],
  ])('%s is %s', (color, expected) => {
    expect(mix(color, color)).toBe(expected);
  });

  test.each([
    '',
    '#12',
    '#ggg',
    'blurple',
    'constructor',
    'var(--x)',
    'oklch(1 0)',
    'oklch(1px 0 0)',
    'lab(50 0 0)',
    'linear-gradient(rgb(0, 0, 0), red)',
  ])('%j gets an error that quotes it, from every function', (bad) => {
    for (const call of [
      () => contrastRatio(bad, 'red'),
      () => contrastRatio('red', bad),
      () => readableOn(bad),
      () => alpha(bad, 1),
      () => mix('red', bad, 0),
      () => withPrimary({ primary: 'red' }, bad),
      () => auditContrast({ light: { text: bad, background: 'red' } }),
    ]) {
      expect(call).toThrow(`cannot read ${JSON.stringify(bad)}`);
    }
  });

  test('a native colour is named as one', () => {
    expect(() => readableOn({ semantic: ['label'] } as never)).toThrow(/native colour.*label/);
  });
});

describe('contrastRatio', () => {
  test('is never rounded up', () => {
    expect(contrastRatio('#777', 'white')).toBeCloseTo(4.478, 3);
    expect(contrastRatio('#767676', 'white')).toBeCloseTo(4.542, 3);
    expect(contrastRatio('black', 'white')).toBe(21);
  });

  test("agrees with culori's", () => {
    fc.assert(
      fc.property(anyColor, anyColor, (a, b) => contrastRatio(a, b) === wcagContrast(a, b)),
      seeded,
    );
  });

  test('lays a translucent colour over the other', () => {
    expect(contrastRatio('rgba(0, 0, 0, 0.6)', 'white')).toBe(contrastRatio('#666', 'white'));
    expect(contrastRatio('transparent', 'red')).toBe(1);
    expect(contrastRatio('black', 'transparent')).toBe(21);
  });
});

test('readableOn passes AA on anything', () => {
  expect([readableOn('navy'), readableOn('yellow')]).toEqual(['#ffffff', '#000000']);
  fc.assert(
    fc.property(anyColor, (color) => contrastRatio(readableOn(color), color) >= 4.5),
    seeded,
  );
});

test('alpha sets the opacity', () => {
  expect(alpha('#006a6a', 0.12)).toBe('rgba(0, 106, 106, 0.12)');
  expect(alpha('rgba(0, 106, 106, 0.12)', 1)).toBe('#006a6a');
  expect(() => alpha('red', 50)).toThrow('opacity is 50. Use a number from 0 to 1');
});

test('mix runs from the first colour to the second', () => {
  expect([0, 0.5, 1].map((amount) => mix('black', 'white', amount))).toEqual([
    '#000000',
    '#808080',
    '#ffffff',
  ]);
  expect(mix('red', 'transparent', 0.75)).toBe('rgba(255, 0, 0, 0.25)');
  expect(() => mix('red', 'blue', NaN)).toThrow('amount is NaN');
});

describe('auditContrast', () => {
  const failing = (light: object, options = {}) =>
    auditContrast({ light }, options).map((pair) => `${pair.foreground} / ${pair.background}`);
  const grey = '#888';

  test('reports each failure with its look', () => {
    const good = { colors: { text: '#767676', background: '#fff' } };
    const bad = { colors: { text: '#777', background: '#fff' } };
    const palettes = { ocean: { light: bad } };
    const failure = {
      foreground: 'colors.text',
      background: 'colors.background',
      ratio: contrastRatio('#777', '#fff'),
      required: 4.5,
      suggestion: '#767676',
    };
    expect(auditContrast({ light: good, highContrast: { dark: bad }, palettes })).toEqual([
      { ...failure, look: { scheme: 'dark', palette: 'default', contrast: 'high' } },
      { ...failure, look: { scheme: 'light', palette: 'ocean', contrast: 'standard' } },
    ]);
    expect(auditContrast({ light: good }, { level: 'AAA' })).toMatchObject([{ required: 7 }]);
  });

  test.each([
    [{ brand: grey, onBrand: grey }, ['onBrand / brand']],
    [{ 'on-brand': grey, brand: grey }, ['on-brand / brand']],
    [{ textOnBrand: grey, brand: grey }, ['textOnBrand / brand']],
    [{ text: { a: { onA: grey } }, background: { a: grey } }, ['text.a.onA / background.a']],
    [
      { redContentColor: grey, backgroundBaseColor: grey },
      ['redContentColor / backgroundBaseColor'],
    ],
    [{ inverseSurface: grey, inverseOnSurface: grey }, ['inverseOnSurface / inverseSurface']],
    [{ onSurface: grey, surfaceContainerLow: grey }, ['onSurface / surfaceContainerLow']],
    [{ muted: grey, mutedForeground: grey }, ['mutedForeground / muted']],
    [{ muted: { DEFAULT: grey, foreground: grey } }, ['muted.foreground / muted.DEFAULT']],
    [{ foreground: grey, background: grey }, ['foreground / background']],
    [{ text: grey, background: grey, card: grey }, ['text / background', 'text / card']],
    [{ text: grey, background: grey, card: grey, onCard: 'black' }, ['text / background']],
    [{ textSecondary: grey, textDisabled: grey, background: grey }, ['textSecondary / background']],
    [{ a: { button: { text: grey, background: grey } } }, ['a.button.text / a.button.background']],
    [
      { text: { primary: grey }, background: { default: grey } },
      ['text.primary / background.default'],
    ],
  ])('finds the pairs of %j', (theme, pairs) => {
    expect(failing(theme)).toEqual(pairs);
  });

  test('asks 3:1 of outlines at either level, and nothing of dividers', () => {
    const theme = { surface: '#fff', outline: '#959595', outlineVariant: '#eee', border: '#eee' };
    expect(auditContrast({ light: theme })).toMatchObject([{ foreground: 'outline', required: 3 }]);
    expect(failing({ ...theme, outline: '#949494' }, { level: 'AAA' })).toEqual([]);
  });

  test('takes more pairs, and a ratio for one', () => {
    const theme = { link: grey, text: grey, background: '#fff' };
    const large = { foreground: 'text', background: 'background', required: 3 };
    expect(failing(theme, { pairs: [['link', 'background'], large] })).toEqual([
      'link / background',
    ]);
    expect(() => failing(theme, { pairs: [['lnik', 'background']] })).toThrow('names "lnik"');
  });

  test("lays a translucent background over the theme's own", () => {
    const colors = { background: '#000', chip: 'rgba(255, 255, 255, 0.1)', onChip: '#fff' };
    expect(failing({ colors })).toEqual([]);
    expect(failing({ colors: { ...colors, background: '#fff' } })).toHaveLength(1);
  });

  test('cannot pass by checking nothing', () => {
    expect(() => failing({ online: grey, line: grey })).toThrow('found no pair');
    expect(() => failing({ labels: { save: 'Save', onSave: 'Saved' } })).toThrow('found no pair');
    expect(() => auditContrast({ text: grey } as never)).toThrow('Pass a palette');
    expect(() => failing({}, { level: 'A' })).toThrow('unknown level "A"');
  });

  test('warns once of native colours, and checks the rest', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const native = { text: { semantic: ['label'] }, background: '#fff' };
    const theme = { ...native, brand: grey, onBrand: grey };
    expect(auditContrast({ light: theme, dark: theme })).toHaveLength(2);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('unchecked: text on background.')]]);
    expect(() => failing(native)).toThrow('found no pair');
    warn.mockRestore();
  });

  test('ends on a theme that holds itself', () => {
    const theme: Record<string, unknown> = { text: grey, background: grey };
    theme.self = theme;
    expect(failing(theme)).toEqual(['text / background']);
  });

  test('every suggestion passes, only just, and keeps the hue', () => {
    const anyLevel = fc.constantFrom('AA', 'AAA');
    fc.assert(
      fc.property(anyColor, anyColor, anyLevel, (text, background, level) => {
        const failures = auditContrast({ light: { text, background } }, { level });
        for (const { suggestion, required } of failures) {
          const best = contrastRatio(readableOn(background), background);
          expect(suggestion === undefined).toBe(best < required);
          if (!suggestion) continue;
          expect(contrastRatio(suggestion, background)).toBeGreaterThanOrEqual(required);
          expect(contrastRatio(suggestion, background)).toBeLessThan(required + 0.15);
          if (oklch(suggestion)!.c > 0.05) expect(hueGap(suggestion, text)).toBeLessThan(5);
        }
      }),
      { ...seeded, numRuns: 1000 },
    );
  });
});

describe('withPrimary', () => {
  test('keeps the text of a Material theme readable, for any brand', () => {
    const { light, dark, highContrast } = createMaterialTheme('#6750a4');
    const anyTheme = fc.constantFrom(light, dark, highContrast.light, highContrast.dark);
    fc.assert(
      fc.property(anyTheme, anyColor, (theme, brand) => {
        const rebranded = withPrimary(theme, brand);
        expect(rebranded.colors.primary).toBe(brand);
        expect(auditContrast({ light: rebranded })).toEqual([]);
      }),
      { ...seeded, numRuns: 100 },
    );
  });

  test("gives the primary's shades the new hue, and leaves the rest", () => {
    const { light } = createMaterialTheme('#6750a4');
    const { colors, typography } = withPrimary(light, '#008000');
    for (const role of ['primaryContainer', 'inversePrimary', 'surfaceTint'] as const) {
      expect(hueGap(colors[role], '#008000')).toBeLessThan(3);
    }
    expect(colors.secondary).toBe(light.colors.secondary);
    expect(typography).toBe(light.typography);
  });

  test("uses the theme's own names, and adds no key", () => {
    const { expoWithTint, shadcn } = familiarThemes;
    expect(withPrimary(expoWithTint.light, '#f60')).toEqual({
      ...expoWithTint.light,
      tint: '#f60',
      tabIconSelected: '#f60',
    });
    expect(withPrimary(shadcn.light, 'oklch(0.968 0.211 109.77)').colors).toEqual({
      ...shadcn.light.colors,
      primary: '#ffff00',
      primaryForeground: '#000000',
    });
    expect(() => withPrimary({ text: 'red' }, 'blue')).toThrow('found no brand colour');
  });
});
