import fs from 'node:fs';
import { dataPath, describeWithData } from '../../support/sharedData';
import { importPath, type Loose } from './support';

const read = (name: string): Loose => JSON.parse(fs.readFileSync(dataPath('tokens', name), 'utf8'));
const load = (name: string, options = {}) => importPath(dataPath('tokens', name), options);
const squash = (path: string) =>
  path
    .replace('$root', 'default')
    .replace(/[^a-z\d.]/gi, '')
    .toLowerCase();

/** Each token of a source file, by its name. Later files win. */
function tokensIn(...files: string[]): Map<string, Loose> {
  const walk = (node: Loose, path: string[]): [string, Loose][] =>
    '$value' in node
      ? [[path.join('.'), node.$value]]
      : Object.entries(node).flatMap(([key, child]) =>
          typeof child === 'object' && key !== '$extensions' ? walk(child, [...path, key]) : [],
        );
  return new Map(files.flatMap((file) => walk(read(file), [])));
}

const leavesOf = (node: Loose, prefix = ''): [string, unknown][] =>
  Object.entries(node).flatMap(([key, value]) =>
    typeof value === 'object' ? leavesOf(value, `${prefix}${key}.`) : [[prefix + key, value]],
  );

/** Compares every opaque colour and plain length, worked out here without the importer. */
function expectToMatchSource(theme: object, files: string[], atLeast: number) {
  const source = tokensIn(...files);
  const imported = new Map<string, unknown[]>();
  for (const [path, value] of leavesOf(theme))
    imported.set(squash(path), [...(imported.get(squash(path)) ?? []), value]);
  let compared = 0;
  for (const name of source.keys()) {
    let value = source.get(name);
    while (/^\{.*\}$/.test(value)) value = source.get(value.slice(1, -1));
    const text = value.unit
      ? value.value + value.unit
      : (value.alpha ?? 1) === 1 && (value.hex ?? value);
    const [, amount, unit] = /^(-?[\d.]+)(px|rem)$/.exec(text) ?? [];
    if (/paragraph/.test(name) || !(amount || /^#[\da-f]{6}$/i.test(text))) continue;
    const expected = amount ? +amount * (unit === 'rem' ? 16 : 1) : text.toLowerCase();
    expect([name, imported.get(squash(name))]).toEqual([name, expect.arrayContaining([expected])]);
    compared++;
  }
  expect(compared).toBeGreaterThanOrEqual(atLeast);
}

describeWithData('real exports', () => {
  describe.each(['light', 'dark'])('in %s', (scheme) => {
    test('Adobe Spectrum', () => {
      const files = ['base', `theme-${scheme}`, 'size-mobile'].map(
        (name) => `dtcg-resolver/adobe-spectrum/${name}.tokens.json`,
      );
      expectToMatchSource(
        load('dtcg-resolver/adobe-spectrum.resolver.json').theme[scheme],
        files,
        1200,
      );
    });

    test("Figma's Simple Design System", () => {
      const files = ['color', `theme-${scheme}`, 'size', 'typography'].map(
        (name) => `dtcg-resolver/figma-sds/${name}.tokens.json`,
      );
      const theme = load('dtcg-resolver/figma-sds.resolver.json').theme[scheme];
      expectToMatchSource(theme, files, 200);
      expect(theme.typography.titleHero).toEqual({
        fontFamily: 'inter',
        fontSize: 72,
        fontWeight: '700',
        letterSpacing: 0,
        lineHeight: 72,
      });
    });

    test('Figma variables', () => {
      const theme = load('figma-variables').theme[scheme];
      expectToMatchSource(
        theme,
        [`figma-variables/${scheme === 'dark' ? 'Dark' : 'Light'}.tokens.json`],
        90,
      );
      expect(theme.weight).toEqual({ regular: '400', medium: '500', bold: '600' });
    });

    test('Tokens Studio with three axes', () => {
      const sets = (...names: string[]) =>
        ['brand/nve', 'public/device/desktop', `public/theme/${scheme}`, ...names].map(
          (name) => `tokens-studio/${name}.json`,
        );
      const { theme, skipped } = load('tokens-studio');
      expectToMatchSource(theme[scheme], sets('public/device/mobile'), 550);
      expectToMatchSource(
        theme.palettes.varsom[scheme],
        sets('public/device/mobile', 'brand/varsom'),
        550,
      );
      expectToMatchSource(
        load('tokens-studio', { pick: { device: 'tablet', brand: 'rme' } }).theme[scheme],
        sets('public/device/tablet', 'brand/rme'),
        550,
      );
      expect(skipped['color-shades.brand.000']).toBe('"#fffffff" is not a colour');
    });
  });

  test('Material Theme Builder', () => {
    const { schemes } = read('material-builder/material-theme.json');
    const { theme } = load('material-builder');
    const palettes = {
      '': theme,
      '-high-contrast': theme.highContrast,
      '-medium-contrast': theme.palettes.mediumContrast,
    };
    for (const [suffix, palette] of Object.entries(palettes)) {
      for (const scheme of ['light', 'dark']) {
        const roles = Object.entries<string>(schemes[scheme + suffix]).map(([role, hex]) => [
          role,
          hex.toLowerCase(),
        ]);
        expect(Object.entries(palette[scheme].colors)).toEqual(roles);
      }
    }
  });

  test('shadcn', () => {
    const hsl = load('shadcn-hsl').theme;
    expect(hsl.light).toMatchObject({
      radius: 10,
      colors: { foreground: '#0a0a0a', destructive: '#ef4444', chart1: '#e76e50' },
    });
    expect(hsl.dark).toMatchObject({
      radius: 10,
      colors: { background: '#0a0a0a', mutedForeground: '#a3a3a3' },
    });
    const oklch = load('shadcn-oklch');
    expect(oklch.theme.light).toMatchObject({
      radiusSm: 6,
      radiusXl: 14,
      colors: { destructive: '#e7000b' },
    });
    expect(oklch.theme.dark.colors).toMatchObject({
      card: '#171717',
      border: 'rgba(255, 255, 255, 0.1)',
    });
    expect(Object.keys(oklch.skipped)).toEqual([
      ...['tailwindcss', 'uniwind', 'tw-animate-css'].map((name) => `@import "${name}"`),
      '--spacing-hairline',
    ]);
  });

  test("Tokens Studio's features", () => {
    const light = (name: string) => load(`studio-features/${name}.tokens.json`).theme.light;
    expect(light('color-modifier-references')).toMatchObject({
      color2: 'rgba(0, 0, 0, 0.3)',
      color7: '#3b64b3',
      color9: '#c5c8cc',
      color10: '#424242',
    });
    expect(light('math-in-complex-values')).toMatchObject({
      typo: { fontSize: 24, lineHeight: 27, fontWeight: '400' },
      border: { borderColor: 'rgba(255, 255, 0, 0.5)', borderWidth: 24 },
    });
    expect(light('object-value-references')).toMatchObject({
      before: { fontSize: 36, lineHeight: 36, fontStyle: 'italic' },
      shadowRef: '0px 4px 10px 0px rgba(0, 0, 0, 0.4), inset 0px 8px 10px 4px rgba(0, 0, 0, 0.6)',
    });
    expect(light('w3c-spec-compliance')).toMatchObject({
      dimension: { xl: 64 },
      opacity: 0.25,
      heading6: { fontFamily: 'Arial Black' },
    });
  });

  test('a folder with two resolver files asks which', () => {
    expect(() => load('dtcg-resolver')).toThrow(/Pass one of: .*adobe-spectrum.*figma-sds/);
  });
});
