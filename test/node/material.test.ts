import * as library from '@material/material-color-utilities';
import fc from 'fast-check';
import fs from 'node:fs';
import { createTheming } from 'react-native-livery';
import { auditContrast } from 'react-native-livery/color';
import { createMaterialTheme, type MaterialVariant } from 'react-native-livery/material';
import { anyColor } from '../support/anyColor';
import { dataPath, describeWithData } from '../support/sharedData';

const { argbFromHex, hexFromArgb, Hct } = library;
const schemes = {
  tonalSpot: library.SchemeTonalSpot,
  neutral: library.SchemeNeutral,
  vibrant: library.SchemeVibrant,
  expressive: library.SchemeExpressive,
  fidelity: library.SchemeFidelity,
  content: library.SchemeContent,
  monochrome: library.SchemeMonochrome,
  rainbow: library.SchemeRainbow,
  fruitSalad: library.SchemeFruitSalad,
};
const variants = Object.keys(schemes) as MaterialVariant[];
const levels = { standard: 0, medium: 0.5, high: 1 };
const anyLevel = fc.constantFrom(...(Object.keys(levels) as (keyof typeof levels)[]));
const hctOf = (color: string) => Hct.fromInt(argbFromHex(color));

function expectLibraryColors(
  seed: string,
  variant: MaterialVariant,
  contrastLevel: keyof typeof levels,
) {
  const { light, dark, highContrast } = createMaterialTheme(seed, { variant, contrastLevel });
  for (const [{ colors }, isDark, level] of [
    [light, false, levels[contrastLevel]],
    [dark, true, levels[contrastLevel]],
    [highContrast.light, false, 1],
    [highContrast.dark, true, 1],
  ] as const) {
    const scheme = new schemes[variant](hctOf(seed), isDark, level, '2021');
    const roles = Object.keys(colors).filter((role) => !/success|warning/i.test(role));
    expect(roles).toHaveLength(49);
    const expected = roles.map((role) => [role, hexFromArgb(scheme[role as 'primary'])]);
    expect(colors).toMatchObject(Object.fromEntries(expected));
  }
}

describe.each(variants)('%s', (variant) => {
  test("every role is the library's, to the byte", () => {
    fc.assert(
      fc.property(anyColor, anyLevel, (seed, level) => expectLibraryColors(seed, variant, level)),
      { seed: 4, numRuns: 12 },
    );
  });

  test('every text pair passes AA for any seed', () => {
    fc.assert(
      fc.property(anyColor, anyColor, anyLevel, (seed, brand, contrastLevel) => {
        const options = { variant, contrastLevel, customColors: { brand } };
        expect(auditContrast(createMaterialTheme(seed, options))).toEqual([]);
      }),
      { seed: 4, numRuns: 25 },
    );
  });
});

test.each(['#000000', '#808080'])('the seed %s is tinted, unless it is monochrome', (seed) => {
  expectLibraryColors(seed, 'tonalSpot', 'standard');
  expect(hctOf(createMaterialTheme(seed).light.colors.primary).chroma).toBeGreaterThan(30);
  const { colors } = createMaterialTheme(seed, { variant: 'monochrome' }).light;
  for (const color of [colors.primary, colors.secondary, colors.surface]) {
    expect(color).toMatch(/^#(..)\1\1$/);
  }
});

describeWithData('a Material Theme Builder export', () => {
  test('has the same colours in all six schemes', () => {
    const file = dataPath('tokens/material-builder/material-theme.json');
    const { seed, schemes } = JSON.parse(fs.readFileSync(file, 'utf8'));
    for (const contrastLevel of ['standard', 'medium', 'high'] as const) {
      for (const scheme of ['light', 'dark'] as const) {
        const name = contrastLevel === 'standard' ? scheme : `${scheme}-${contrastLevel}-contrast`;
        const roles = Object.entries<string>(schemes[name]);
        expect(createMaterialTheme(seed, { contrastLevel })[scheme].colors).toMatchObject(
          Object.fromEntries(roles.map(([role, hex]) => [role, hex.toLowerCase()])),
        );
      }
    }
  });
});

describe('options', () => {
  test('fontFamily sets all 15 type styles', () => {
    const { typography, fonts } = createMaterialTheme('teal', { fontFamily: 'Inter' }).dark;
    const families = Object.values(typography).map((style) => style.fontFamily);
    expect(families).toEqual(Array(15).fill('Inter'));
    expect(fonts.sans).toBe('Inter');
  });

  test('roundness scales the shapes', () => {
    const shapeAt = (roundness: number) => createMaterialTheme('teal', { roundness }).light.shape;
    expect(new Set(Object.values(shapeAt(0)))).toEqual(new Set([0]));
    expect(shapeAt(0.5)).toMatchObject({ small: 4, medium: 6, extraLarge: 14, full: 9999 });
    expect(shapeAt(1)).toMatchObject({ small: 8, medium: 12, extraLarge: 28 });
  });

  test('neutral surfaces are grey, and the accents are unchanged', () => {
    const palette = createMaterialTheme('#e53935', { surfaceTone: 'neutral' });
    for (const scheme of ['light', 'dark'] as const) {
      for (const [role, color] of Object.entries(palette[scheme].colors)) {
        if (/surface(?!Tint)|background|outline/i.test(role)) expect(color).toMatch(/^#(..)\1\1$/);
        else expect(color).toBe(createMaterialTheme('#e53935')[scheme].colors[role as 'primary']);
      }
    }
  });

  test('seedAdjustments set the chroma of their own roles', () => {
    const seedAdjustments = { primary: { chroma: 60 }, secondary: { chroma: 0 } };
    const palette = createMaterialTheme('#e53935', { seedAdjustments });
    const { colors } = palette.light;
    expect(hctOf(colors.primary).chroma).toBeCloseTo(60, 0);
    expect(colors.secondary).toMatch(/^#(..)\1\1$/);
    expect(colors.tertiary).toBe(createMaterialTheme('#e53935').light.colors.tertiary);
    expect(auditContrast(palette)).toEqual([]);
  });

  test("a custom colour has the library's four roles, harmonised on request", () => {
    fc.assert(
      fc.property(anyColor, anyColor, fc.boolean(), (seed, color, harmonize) => {
        const customColors = { sale: harmonize ? { color, harmonize } : color };
        const palette = createMaterialTheme(seed, { customColors });
        const custom = { name: 'sale', value: argbFromHex(color), blend: harmonize };
        for (const scheme of ['light', 'dark'] as const) {
          const { sale, onSale, saleContainer, onSaleContainer } = palette[scheme].colors;
          expect([sale, onSale, saleContainer, onSaleContainer]).toEqual(
            Object.values(library.customColor(argbFromHex(seed), custom)[scheme]).map(hexFromArgb),
          );
        }
      }),
      { seed: 4, numRuns: 20 },
    );
  });

  test('a custom colour may replace success', () => {
    const { colors } = createMaterialTheme('teal', { customColors: { success: 'blue' } }).light;
    expect(Math.abs(hctOf(colors.success).hue - hctOf('#0000ff').hue)).toBeLessThan(2);
  });

  test.each([
    ['tael', {}, /cannot read "tael" \(the seed\)/],
    [undefined, {}, /cannot read undefined/],
    ['teal', 'vibrant', /options is "vibrant"/],
    ['teal', { varient: 'vibrant' }, /"varient".*"variant"/],
    ['teal', { variant: 'loud' }, /variant "loud".*"tonalSpot"/],
    ['teal', { contrastLevel: 0.5 }, /contrastLevel 0.5.*"medium"/],
    ['teal', { surfaceTone: 'grey' }, /surfaceTone "grey"/],
    ['teal', { roundness: -1 }, /roundness is -1/],
    ['teal', { fontFamily: '' }, /fontFamily is ""/],
    ['teal', { seedAdjustments: { primary: { chroma: NaN } } }, /primary.chroma is NaN/],
    ['teal', { customColors: { sale: 'rde' } }, /"rde" \(customColors.sale\)/],
    ['teal', { customColors: { primary: 'red' } }, /"primary" would replace/],
  ])('%s with %j is refused', (seed, options, message) => {
    expect(() => createMaterialTheme(seed as never, options as never)).toThrow(message);
  });
});

describe('the cache', () => {
  test('has its keys checked like any palette, though its colours are worked out late', () => {
    const plain = createMaterialTheme('teal');
    const branded = createMaterialTheme('teal', { customColors: { sale: 'red' } });
    const copy = JSON.parse(JSON.stringify(branded));
    expect(Object.keys(copy.dark.colors)).toContain('onSaleContainer');
    expect(() => createTheming({ ...branded, palettes: { copy }, storage: null })).not.toThrow();
    expect(() => createTheming({ ...copy, palettes: { branded }, storage: null })).not.toThrow();
    expect(() => createTheming({ ...branded, palettes: { plain } })).toThrow('lacks "colors.sale"');
    const changed = { light: { ...plain.light, extra: 1 } };
    expect(() => createTheming({ ...plain, palettes: { changed } })).toThrow('extra key "extra"');
  });

  test('gives one frozen palette for equal inputs', () => {
    const palette = createMaterialTheme('#008080', { roundness: 1 });
    expect(createMaterialTheme('teal')).toBe(palette);
    expect(createMaterialTheme('teal', { roundness: 2 })).not.toBe(palette);
    expect(Object.isFrozen(palette.highContrast.dark.colors)).toBe(true);
  });

  test('drops the palette used longest ago', () => {
    const [dropped, kept] = [createMaterialTheme('navy'), createMaterialTheme('olive')];
    for (let red = 0; red < 40; red++) {
      createMaterialTheme(`rgb(${red}, 9, 9)`);
      expect(createMaterialTheme('olive')).toBe(kept);
    }
    expect(createMaterialTheme('navy')).not.toBe(dropped);
    expect(createMaterialTheme('navy')).toEqual(dropped);
  });
});
