import { oklch } from 'culori';
import fc from 'fast-check';
import { renderToString } from 'react-dom/server';
import { auditContrast, contrastRatio, mix } from 'react-native-livery/color';
import { createTheming } from 'react-native-livery/dom';
import { createMaterialTheme } from 'react-native-livery/material';
import {
  standardPalette,
  useStandardTheme,
  type StandardTheme,
} from 'react-native-livery/standard';
import { anyColor } from '../support/anyColor';
import { familiarThemes } from '../support/familiarThemes';

type Scheme = 'light' | 'dark';

// Many themes here name no brand colour. colorNames.test.tsx tests the warning for that.
beforeEach(() => void jest.spyOn(console, 'warn').mockImplementation(() => {}));
afterEach(() => jest.restoreAllMocks());

function standardOf(theme: object, scheme: Scheme = 'light', options = {}) {
  const { ThemeProvider } = createTheming({ [scheme]: theme, ...options });
  const seen: StandardTheme[] = [];
  const Probe = () => (seen.push(useStandardTheme()), null);
  renderToString(
    <ThemeProvider>
      <Probe />
    </ThemeProvider>,
  );
  return seen[0]!;
}

const failuresOf = (light: StandardTheme, level: 'AA' | 'AAA' = 'AA') =>
  auditContrast({ light }, { level }).map((pair) => `${pair.foreground} / ${pair.background}`);

function isPurple(color: string) {
  const { c, h = 0 } = oklch(color)!;
  return c > 0.008 && h > 290 && h < 345;
}

test('standardPalette is what its script would generate today', () => {
  expect(standardPalette).toEqual(createMaterialTheme('#6750A4'));
});

test('a theme with nothing familiar gives the standard palette', () => {
  expect(standardOf({ gap: 4, labels: { text: 'Hi' } })).toEqual(standardPalette.light);
  expect(standardOf({ text: 'Hello' }, 'dark')).toEqual(standardPalette.dark);
});

test('a Material theme comes through unchanged', () => {
  const { dark } = createMaterialTheme('#006a6a', { fontFamily: 'Inter', roundness: 0 });
  expect(standardOf(dark, 'dark')).toEqual(dark);
});

describe.each(Object.entries(familiarThemes))('%s with no mapping', (name, palette) => {
  test.each(['light', 'dark'] as const)('is coherent in %s', (scheme) => {
    const standard = standardOf(palette[scheme], scheme);
    const { colors } = standard;
    expect(Object.entries(colors).filter(([, color]) => isPurple(color))).toEqual([]);
    for (const [role, color] of Object.entries(colors)) {
      expect(color).not.toMatch(/oklch/);
      if (/^surface(?!Tint)/.test(role)) {
        expect(contrastRatio(color, colors.background)).toBeLessThan(1.7);
      }
    }
    // shadcn's own mutedForeground is 4.35:1 on its own muted.
    const own = name === 'shadcn' && scheme === 'light';
    expect(failuresOf(standard)).toEqual(
      own ? ['colors.onSurfaceVariant / colors.surfaceVariant'] : [],
    );
  });
});

test('familiar names give their roles', () => {
  const { expo, expoWithTint, shadcn } = familiarThemes;
  expect(standardOf(expoWithTint.light).colors).toMatchObject({
    background: '#fff',
    surface: '#fff',
    onBackground: '#11181C',
    onSurface: '#11181C',
    onSurfaceVariant: '#687076',
    primary: '#0a7ea4',
    onPrimary: '#ffffff',
  });
  expect(standardOf({ colors: expo.dark }, 'dark').colors).toMatchObject({
    primary: '#ffffff',
    surfaceContainer: '#212225',
    surfaceContainerHighest: '#2E3135',
    onSurfaceVariant: '#B0B4BA',
  });
  expect(standardOf(shadcn.dark, 'dark').colors).toMatchObject({
    onPrimary: '#171717',
    surfaceContainerLow: '#171717',
    secondaryContainer: '#262626',
    tertiaryContainer: '#262626',
    surfaceVariant: '#262626',
    outlineVariant: 'rgba(255, 255, 255, 0.1)',
    error: '#ff6467',
  });
});

test('names may be nested or dashed, and a role outranks a familiar name', () => {
  const colors = {
    primary: { DEFAULT: 'navy', foreground: 'ivory' },
    tint: 'red',
    'text-secondary': '#444',
  };
  expect(standardOf({ colors }).colors).toMatchObject({
    primary: 'navy',
    onPrimary: 'ivory',
    onSurfaceVariant: '#444',
  });
});

test('a strong accent is a brand, and a strong muted is text', () => {
  const theme = { background: '#fff', accent: '#c2410c', muted: '#666' };
  expect(standardOf(theme).colors).toMatchObject({ primary: '#c2410c', onSurfaceVariant: '#666' });
  expect(standardOf({ ...theme, primary: 'navy' }).colors.tertiary).toBe('#c2410c');
});

test('a brand with no background tints the surfaces itself', () => {
  for (const scheme of ['light', 'dark'] as const) {
    const { colors } = standardOf({ primary: '#008000' }, scheme);
    expect(Object.values(colors).filter(isPurple)).toEqual([]);
  }
});

test('any colour given without its partner gets a readable one', () => {
  const roles = Object.keys(standardPalette.light.colors);
  const partner = (role: string) => `on${role[0]!.toUpperCase()}${role.slice(1)}`;
  const backgrounds = roles.filter((role) => roles.includes(partner(role)));
  const anyColors = fc.dictionary(fc.constantFrom(...backgrounds), anyColor, { minKeys: 1 });
  fc.assert(
    fc.property(anyColors, fc.constantFrom<Scheme>('light', 'dark'), (given, scheme) => {
      const colors: Record<string, string> = standardOf({ colors: { ...given } }, scheme).colors;
      expect(colors).toMatchObject({ ...given });
      for (const role of backgrounds) {
        const ratio = contrastRatio(colors[partner(role)]!, colors[role]!);
        expect([role, ratio >= 4.5]).toEqual([role, true]);
      }
    }),
    { seed: 4, numRuns: 300 },
  );
});

test('any brand on any pale or deep background passes the audit', () => {
  fc.assert(
    fc.property(anyColor, anyColor, fc.constantFrom('white', 'black'), (primary, tint, base) => {
      expect(failuresOf(standardOf({ primary, background: mix(base, tint, 0.2) }))).toEqual([]);
    }),
    { seed: 4, numRuns: 150 },
  );
});

test('in high contrast, derived text passes AAA', () => {
  const theme = { background: '#fff', primary: '#003060' };
  const options = { highContrast: { light: theme }, defaultPreference: { contrast: 'high' } };
  const standard = standardOf(theme, 'light', options);
  expect(standard.colors.error).toBe(standardPalette.highContrast.light.colors.error);
  expect(failuresOf(standard, 'AAA')).toEqual([]);
});

test('other groups give the keys that match', () => {
  const components = { Button: { variant: 'tonal' } };
  const fontFiles = { Inter: { 700: 'Inter-Bold' } };
  const standard = standardOf({
    spacing: { md: 12, gutter: 20, lg: '2rem' },
    fonts: { sans: 'Inter' },
    typography: { bodyLarge: { fontSize: 20, fontWeight: 'bold', fontStyle: 'italic' } },
    elevation: { level1: { elevation: 1 } },
    motion: { duration: { short1: 10 } },
    components,
    fontFiles,
  });
  expect(standard.spacing).toEqual({ ...standardPalette.light.spacing, md: 12 });
  expect(standard.typography.bodyLarge).toEqual({
    fontFamily: 'Inter',
    fontSize: 20,
    fontStyle: 'italic',
    fontWeight: '700',
    letterSpacing: 0.5,
    lineHeight: 30,
  });
  expect(standard.elevation.level1).toEqual({ elevation: 1 });
  expect(standard.motion.duration).toMatchObject({ short1: 10, short2: 100 });
  expect(standard.components).toBe(components);
  expect(standard.fontFiles).toBe(fontFiles);
});

test('a value under colors that is no colour is skipped with a warning', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  expect(standardOf({ colors: { primary: '0 0% 9%' } })).toEqual(standardPalette.light);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('primary: "0 0% 9%"')]]);
  warn.mockRestore();
});

describe('the standard option', () => {
  const theme = { ink: { brand: '#ffd500' }, primary: 'red', corner: 3 };

  test('maps any shape, outranks names, and is completed like them', () => {
    const standard = ({ ink, corner }: typeof theme) => ({
      colors: { primary: ink.brand },
      shape: { medium: corner },
    });
    expect(standardOf(theme, 'light', { standard })).toMatchObject({
      colors: { primary: '#ffd500', onPrimary: '#000000' },
      shape: { medium: 3, small: 8 },
    });
  });

  test.each([
    [undefined, /returned undefined/],
    [{ colours: {} }, /"colours".*"colors"/],
    [{ colors: { brand: 'red' } }, /"brand".*"primary"/],
    [{ colors: { primary: 'rde' } }, /"rde" for colors.primary/],
  ])('returning %j is refused', (patch, message) => {
    expect(() => standardOf(theme, 'light', { standard: () => patch })).toThrow(message);
  });
});
