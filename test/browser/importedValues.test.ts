/** Every value that the importer writes for each real token set, against what Chromium computes. */
import fs from 'node:fs';
import path from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { importTokens, type ImportOptions } from 'react-native-livery/tokens';
import { compile } from 'tailwindcss';
import { launchChromium } from '../../scripts/lib/chromium.cjs';
import { installed } from '../support/command';
import { dataPath, describeWithData } from '../support/sharedData';
import { writeFiles } from '../support/tokenFiles';
import { readJson, respell, tokensIn, weightOf, type Loose } from '../support/tokensAsCss';

/** `kind` says how the browser reads `source`, which is CSS. */
interface Check {
  name: string;
  kind: string;
  source: string;
  imported: unknown;
}

/** Runs in the page. Returns the checks that fail. */
function compare(json: string): string[] {
  const checks: Check[] = JSON.parse(json);
  const probe = document.body.appendChild(document.createElement('p'));
  const known = new Map<string, string>();
  const computed = (property: string, value: string) => {
    if (!known.has(property + value) && CSS.supports(property, value)) {
      probe.style.setProperty(property, value);
      known.set(property + value, getComputedStyle(probe).getPropertyValue(property));
    }
    return known.get(property + value) ?? '';
  };
  const root = getComputedStyle(document.documentElement);
  const sources = checks.map(({ source }) =>
    source.replace(/var\((--[\w-]+)\)/g, (_, name) => root.getPropertyValue(name)),
  );
  // Thousands of properties on the root would slow each probe.
  document.documentElement.style.cssText = '';

  function number(text: string): number {
    const [, part, size, isRatio] = /^relative\((.*) \| (.*) \| (.*)\)$/.exec(text) ?? [];
    if (part) {
      const isRelative =
        /%|\dem/.test(part) || (isRatio === 'true' && !/px|rem/.test(part) && number(part) < 5);
      return number(part.replace(/(\d)em/, '$1')) * (isRelative ? number(size!) : 1);
    }
    const units = ['', ' * 1px', ' / 1ms * 1px', ' / 1deg * 1px'];
    const sums = units.map((unit) =>
      computed('text-indent', `calc((${text.replace('%', ' / 100')})${unit})`),
    );
    return parseFloat(sums.find(Boolean) ?? '');
  }
  const inSrgb = (color: string) =>
    `color(from ${color} srgb clamp(0, r, 1) clamp(0, g, 1) clamp(0, b, 1))`;
  const readers: Record<string, (text: string) => unknown> = {
    color: (text) => computed('color', inSrgb(text)),
    number,
    shadow: (text) =>
      computed(
        'box-shadow',
        text
          .replace(/length\(([^()]*)\)/g, (_, length) => `${number(length)}px`)
          .replace(/^(inset 0 0 0 \w+)$/, '$1 #000000')
          .replace(
            /(?<!from )(#\w{6}|rgba\([^()]*\))/g,
            (color) => `rgb(from ${color} r g b / alpha)`,
          ),
      ),
    family: (text) =>
      text
        .split(',')[0]!
        .replace(/['"]/g, '')
        .replace(/^-apple-system$/, 'System')
        .replace(/^ui-/, ''),
    text: (text) => text,
  };

  // Half of one of a channel's 255 steps.
  const TOLERANCE = 0.0021;
  const NUMBER = /-?[\d.]+(?:e-\d+)?/g;
  return checks.flatMap(({ name, kind, imported }, index) => {
    const [expected, actual] = [sources[index]!, String(imported)].map((text) =>
      String(readers[kind]!(text)),
    ) as [string, string];
    const numbers = actual.match(NUMBER) ?? [];
    const isSame =
      !/^(NaN)?$/.test(expected) &&
      expected.replace(NUMBER, '') === actual.replace(NUMBER, '') &&
      (expected.match(NUMBER) ?? []).every(
        (text, at) => text === numbers[at] || Math.abs(+text - +numbers[at]!) < TOLERANCE,
      );
    return isSame ? [] : `${name}: ${imported} is ${actual}, but ${sources[index]} is ${expected}`;
  });
}

function kindOf(value: unknown): string {
  if (typeof value === 'number' || /^-?[\d.]+(%|deg)?$/.test(String(value))) return 'number';
  if (/^(#|rgba)/.test(String(value))) return 'color';
  return /px (#|rgba)/.test(String(value)) ? 'shadow' : 'text';
}

const squashed = new Map<string, string>();
function squash(name: string): string {
  if (!squashed.has(name))
    squashed.set(
      name,
      name
        .replace('$root', 'default')
        .replace(/[^\p{L}\d]/gu, '')
        .toLowerCase() || name,
    );
  return squashed.get(name)!;
}

const countValues = (node: Loose): number =>
  typeof node === 'object' && !Array.isArray(node)
    ? Object.values(node).reduce((sum: number, member) => sum + countValues(member), 0)
    : 1;

function valueIn(theme: Loose, keys: readonly string[]): Loose {
  return keys.reduce((group, key) => {
    const camel = key.replace(/-(\d*\D?)/g, (_, start) => start.toUpperCase());
    if (group?.[camel] !== undefined && !/\d-\d/.test(key)) return group[camel];
    const alike = Object.keys(group ?? {}).filter((own) => squash(own) === squash(key));
    return group?.[alike.find((own) => own === key.replace('.', '_')) ?? alike[0]!];
  }, theme);
}

let browser: Browser;
let page: Page;
beforeAll(async () => (page = await (browser = await launchChromium()).newPage()));
afterAll(() => browser?.close());

test('a sheet that imports the real Tailwind has the values that its compiled CSS has', async () => {
  const defaults = fs.readFileSync(path.join(installed, 'tailwindcss/theme.css'), 'utf8');
  const names = defaults.match(/--(color-\w+(-\d+)?|radius-\w+|text-\w+|container-\w+)(?=:)/g)!;
  const using = (list: string[]) =>
    list.map((name, index) => `--use${index}: var(${name});`).join(' ');
  const colors = names.filter((name) => name.startsWith('--color'));
  const sheet = `@import "tailwindcss";
    html { font-size: 62.5% }
    :root { --first: 1rem; --kept: 2px !important; ${using(names)} }
    .dark { ${using([...colors].reverse())} }
    @layer utilities { :root { --late: 3px; --kept: 4px !important } }
    @layer base { :root { --first: 5px; --late: 6px; --tint: color-mix(in oklab, var(--color-sky-500) 40%, white) } }
    @theme static { --color-red-500: #123456; --gap: calc(var(--spacing) * 3); --late: 7px }`;
  const folder = writeFiles({ 'global.css': sheet });
  fs.symlinkSync(installed, path.join(folder, 'node_modules'), 'junction');
  const { theme, skipped }: Loose = importTokens(path.join(folder, 'global.css'));
  expect(skipped).toEqual([]);

  const content = fs.readFileSync(path.join(installed, 'tailwindcss/index.css'), 'utf8');
  const compiler = await compile(sheet, {
    loadStylesheet: async () => ({ path: '', base: '', content }),
  });
  const ids = [...new Set(sheet.match(/--[\w-]+(?=:)/g))];
  expect(ids.length).toBeGreaterThan(300);
  for (const scheme of ['light', 'dark']) {
    await page.setContent(`<html class="${scheme}"><style>${compiler.build([])}</style><body>`);
    const { colors, ...others } = theme[scheme];
    const checks = ids.map((id): Check => {
      const imported = valueIn({ ...colors, ...others }, [id.replace('--color-', '')]);
      return { name: `${scheme} ${id}`, kind: kindOf(imported), imported, source: `var(${id})` };
    });
    expect(await page.evaluate(compare, JSON.stringify(checks))).toEqual([]);
    expect(checks).toHaveLength(countValues(theme[scheme]));
  }
});

describeWithData('imported values', () => {
  const load = (name: string, options?: ImportOptions): Loose =>
    importTokens(dataPath('tokens', name), options);

  /** Each token of `files` has its value in `theme` or is reported, and `theme` holds nothing else. */
  async function expectToMatch(theme: Loose, files: string[], { skipped, warnings }: Loose) {
    const tokens = tokensIn(files.map((file) => dataPath('tokens', file)));
    const { declarations, css, literal, shadow, partsOf } = respell(tokens);
    const reported = new Set([...skipped, ...warnings].map((note) => note.path));
    const checks: Check[] = [];
    const lost: string[] = [];
    let borrowed = 0;
    for (const [name, token] of tokens) {
      const imported = valueIn(theme, token.keys);
      const value = literal(token.value);
      const check = (kind: string, source: string) => checks.push({ name, kind, source, imported });
      const kind = kindOf(imported);
      const fontSize = tokens.get(name.replace(/\.(lineHeight|letterSpacing)$/, '.fontSize'));
      if (imported === undefined) lost.push(...(reported.has(name) ? [] : [name]));
      else if (value === '#fffffff' && reported.has(name)) borrowed++;
      else if (Array.isArray(imported)) check('text', value.join());
      else if (typeof imported === 'object') {
        for (const [key, part] of Object.entries(imported)) {
          const [kind, source] = partsOf(value)[key]!;
          checks.push({ name: `${name}.${key}`, kind, source, imported: part });
        }
      } else if (kind === 'shadow') check(kind, shadow(value));
      else if (kind === 'text')
        check(/font|family/i.test(name) ? 'family' : kind, css(`{${name}}`));
      else if (weightOf(String(value)) !== String(value)) check(kind, String(weightOf(value)));
      else if (token.unit === 'percent')
        check(kind, `relative(${token.value}% | ${fontSize.value} | false)`);
      else check(kind, css(`{${name}}`));
    }
    await page.setContent('<body>');
    await page.evaluate((json) => {
      for (const [name, value] of JSON.parse(json))
        document.documentElement.style.setProperty(name, value);
    }, JSON.stringify(declarations));
    expect([lost, await page.evaluate(compare, JSON.stringify(checks))]).toEqual([[], []]);
    expect(checks.length + borrowed).toBe(countValues(theme));
  }

  test.each([
    [
      'primer/github-primer.resolver.json',
      { size: 'default' },
      ['light', 'dark', 'light-hc', 'dark-hc'],
    ],
    ['dtcg-resolver/adobe-spectrum.resolver.json', { size: 'mobile' }, ['light', 'dark']],
    ['dtcg-resolver/adobe-spectrum.resolver.json', { size: 'desktop' }, ['light']],
    ['dtcg-resolver/figma-sds.resolver.json', {}, ['light', 'dark']],
  ])('%s at %j', async (name, pick, modes) => {
    const resolver = readJson(dataPath('tokens', name));
    const result = load(name, { pick });
    for (const mode of modes) {
      const files = resolver.resolutionOrder.flatMap(({ $ref }: Loose) => {
        const [, list, key] = $ref.split('/');
        const { sources, contexts } = resolver[list][key];
        return sources ?? contexts[{ ...pick, theme: mode }[key as 'theme']];
      });
      const [scheme, isHigh] = mode.split('-');
      const theme = (isHigh ? result.theme.highContrast : result.theme)[scheme!];
      await expectToMatch(
        theme,
        files.map(({ $ref }: Loose) => path.join(path.dirname(name), $ref)),
        result,
      );
    }
  });

  test.each([
    ['nve', 'mobile', ['light', 'dark']],
    ['varsom', 'tablet', ['light', 'dark']],
    ['rme', 'desktop-large', ['light', 'dark']],
    ['nve', 'mobile-small', ['light']],
    ['nve', 'desktop', ['dark']],
  ])('Tokens Studio: %s on %s', async (brand, device, schemes) => {
    const result = load('tokens-studio', { pick: { device } });
    for (const scheme of schemes) {
      const sets = [
        'brand/nve',
        `brand/${brand}`,
        'public/device/desktop',
        `public/device/${device}`,
        `public/theme/${scheme}`,
      ];
      const theme = (result.theme.palettes[brand] ?? result.theme)[scheme];
      await expectToMatch(
        theme,
        sets.map((set) => `tokens-studio/${set}.json`),
        result,
      );
    }
  });

  test.each([
    ['Light', 'Baseline'],
    ['Dark', 'Wireframe'],
  ])("Figma's variables: %s and %s", async (scheme, mode) => {
    const result = load('figma-variables', { pick: { mode } });
    const files = [scheme, mode].map((name) => `figma-variables/${name}.tokens.json`);
    await expectToMatch(result.theme[scheme.toLowerCase()], files, result);
  });

  test.each(['studio-features', 'figma-plugin'])('each file of %s', async (folder) => {
    for (const file of fs.readdirSync(dataPath('tokens', folder))) {
      const result = load(`${folder}/${file}`);
      await expectToMatch(result.theme.light, [`${folder}/${file}`], result);
    }
  });

  test('Material Theme Builder', async () => {
    const { schemes, palettes } = readJson(dataPath('tokens/material-builder/material-theme.json'));
    const { theme } = load('material-builder');
    const lower = (json: object) =>
      JSON.parse(JSON.stringify(json).replace(/#\w+/g, (hex) => hex.toLowerCase()));
    for (const [name, colors] of Object.entries<object>(schemes)) {
      const [scheme, level] = name.split('-');
      const palette =
        { high: theme.highContrast, medium: theme.palettes.mediumContrast }[level!] ?? theme;
      const { 'neutral-variant': neutralVariant, ...others } = palettes;
      expect(palette[scheme!]).toEqual(lower({ colors, palettes: { ...others, neutralVariant } }));
    }
  });

  test.each([
    ['daisyui/themes.css', 35],
    ['shadcn-hsl/global.css', 2],
    ['shadcn-oklch/global.css', 2],
  ])('%s', async (name, count) => {
    const { theme, skipped } = load(name);
    const sheet = fs.readFileSync(dataPath('tokens', name), 'utf8');
    // What Tailwind's compiler does with its own rules.
    const plain = sheet
      .replace(/@import.*/g, '')
      .replace('@theme', ':root')
      .replace(/@variant (\w+)/g, '&.$1');
    await page.setContent(`<style>${plain}</style><body>`);
    const properties = [...new Set(sheet.match(/--[\w-]+(?=:)/g))].filter(
      (id) => !skipped.some((note: Loose) => note.path === id),
    );
    const looks = Object.entries<Loose>({ '': theme, ...theme.palettes }).flatMap(
      ([palette, themes]) =>
        ['light', 'dark'].flatMap((scheme) =>
          themes[scheme] ? [[palette || scheme, scheme, themes[scheme]]] : [],
        ),
    );
    expect(looks).toHaveLength(count);
    for (const [mode, scheme, { colors, ...others }] of looks) {
      const declared = await page.evaluate((value) => {
        document.documentElement.dataset.theme = document.documentElement.className = value;
        return getComputedStyle(document.documentElement).colorScheme;
      }, mode);
      expect([scheme, 'normal']).toContain(declared);
      const checks = properties.map((id): Check => {
        const imported = valueIn({ ...colors, ...others }, [id.replace('--color-', '')]);
        const kind = kindOf(imported);
        const isBare = kind === 'color' && name.includes('hsl');
        return {
          name: `${mode} ${id}`,
          kind,
          imported,
          source: isBare ? `hsl(var(${id}))` : `var(${id})`,
        };
      });
      expect(await page.evaluate(compare, JSON.stringify(checks))).toEqual([]);
      expect(checks).toHaveLength(countValues({ colors, others }));
    }
  });
});
