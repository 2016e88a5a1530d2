import { spawnSync } from 'node:child_process';
import { transformSync } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { createTheming } from 'react-native-livery';
import { createMaterialTheme } from 'react-native-livery/material';
import { createApp, installed } from '../support/command';
import { dataPath, describeWithData } from '../support/sharedData';
import { color, token } from '../support/tokenFiles';

const app = createApp({}, ['react-native', '@types/react']);

/** Runs the command, and returns the default export of the module that it wrote. */
function generate(name: string, ...args: string[]) {
  expect(app.run([...args, '--out', `${name}.ts`]).status).toBe(0);
  const { code } = transformSync(app.read(`${name}.ts`), { loader: 'ts', format: 'cjs' });
  const module = { exports: { default: { light: {} } } };
  new Function('module', 'require', code)(module, require);
  return module.exports.default;
}

function expectToTypeCheck(uses: Record<string, string>) {
  const files = Object.entries(uses).map(([name, styles]) => {
    app.write({
      [`use-${name}.ts`]: `import { Easing, type TextStyle } from 'react-native';
        import { createTheming } from 'react-native-livery';
        import theme from './${name}';
        const { makeStyles, getState } = createTheming(theme);
        const t = getState().theme;
        // @ts-expect-error -- the theme's type is known
        t.noSuchToken;
        ${styles}`,
    });
    return `use-${name}.ts`;
  });
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    types: [],
    customConditions: ['react-native'],
  };
  app.write({ 'tsconfig.json': { compilerOptions, files } });
  const tsc = path.join(installed, 'typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', app.folder], {
    encoding: 'utf8',
  });
  expect([stdout, status]).toEqual(['', 0]);
}

test('values go into styles with no cast, even where looks differ', () => {
  const set = (isDark: boolean) => ({
    paint: color(isDark ? '#000' : '#fff'),
    weight: token('fontWeight', isDark ? 600 : 700),
    width: token('dimension', isDark ? '50%' : '10px'),
    casing: token('textCase', isDark ? 'none' : 'uppercase'),
    body: token('typography', { fontSize: 16, fontWeight: isDark ? 'Italic' : 'Bold' }),
    edge: token('border', { width: 1, style: isDark ? 'dashed' : 'solid' }),
    lift: token('shadow', isDark ? '0 1px red' : 'none'),
    curve: token('cubicBezier', [0, 0, 1, isDark ? 1 : 0]),
    mixed: isDark ? color('red') : token('border', '1px solid red'),
    ...(isDark && { glow: color('#ff0') }),
  });
  app.write({ 'own/light.json': set(false), 'own/dark.json': set(true) });
  createTheming(generate('own', 'import', 'own'));
  const sizes = { small: [set(false)], large: [set(true)] };
  app.write({ 'sized.json': { resolutionOrder: [{ name: 'size', contexts: sizes }] } });
  createTheming(generate('sized', 'import', 'sized.json', '--setting', 'size'));
  generate('material', 'material', '#006A6A', '--custom-color', 'sale=red');
  expectToTypeCheck({
    own: `makeStyles((t) => ({
        a: { color: t.glow, fontWeight: t.weight, width: t.width, textTransform: t.casing, boxShadow: t.lift },
        b: { ...t.body, ...t.edge },
      }));
      const plain: TextStyle = t.body;
      Easing.bezier(...t.curve);`,
    sized: `const size: 'small' | 'large' = getState().preference.settings.size;
      // @ts-expect-error -- its values are known
      createTheming(theme).setTheme({ settings: { size: 'huge' } });
      makeStyles((t) => ({ a: { ...t.body, fontWeight: t.weight, width: t.width } }));`,
    material: `const style: TextStyle = { ...t.typography.bodyLarge, ...t.elevation.level1, color: t.colors.onSale };
      const standard: import('react-native-livery/standard').StandardTheme = t;`,
  });
});

test('material gives what createMaterialTheme gives, with every option', () => {
  expect(generate('plain', 'material', '006A6A')).toEqual(createMaterialTheme('#006A6A'));
  const flags =
    '--variant fruit-salad --contrast-level medium --font-family Inter --roundness 0.5 --surface-tone neutral --primary-chroma 20 --secondary-chroma 60 --custom-color sale=red --harmonize';
  expect(generate('tuned', 'material', 'teal', ...flags.split(' '))).toEqual(
    createMaterialTheme('teal', {
      variant: 'fruitSalad',
      contrastLevel: 'medium',
      fontFamily: 'Inter',
      roundness: 0.5,
      surfaceTone: 'neutral',
      seedAdjustments: { primary: { chroma: 20 }, secondary: { chroma: 60 } },
      customColors: { sale: { color: 'red', harmonize: true } },
    }),
  );
  expect(app.run('audit tuned.ts').stdout).toMatch(/^All \d+ pairs in 4 looks pass/);
});

describeWithData('real exports', () => {
  test('each loads in createTheming and type-checks', () => {
    const features = fs.readdirSync(dataPath('tokens/studio-features'));
    const styles: Record<string, string> = {
      'dtcg-resolver/adobe-spectrum.resolver.json':
        'color: t.blue100, fontWeight: t.boldFontWeight, fontStyle: t.italicFontStyle',
      'dtcg-resolver/figma-sds.resolver.json':
        '...t.typography.titleHero, color: t.color.text.brand.DEFAULT',
      'tokens-studio':
        '...t.typography.heading.xLarge, boxShadow: t.boxShadow.soft, opacity: t.opacity.disabled',
      primer: 'color: t.fgColor.muted, ...t.border.default, boxShadow: t.shadow.inset',
      daisyui: 'color: t.colors.baseContent, borderRadius: t.radiusBox',
      'figma-plugin/original-tokens.json': 'lineHeight: t.font.body.h3.lineHeight',
      'figma-plugin/standard-tokens.json':
        '...t.font.body.h3, ...t.radii.mixed, ...t.spacing.mixed',
      'figma-variables': 'color: t.text.plain, fontWeight: t.weight.bold',
      'material-builder': 'color: t.colors.onPrimary',
      'shadcn-hsl': 'color: t.colors.foreground, borderRadius: t.radius',
      'shadcn-oklch': 'color: t.colors.foreground, borderRadius: t.radiusSm',
      ...Object.fromEntries(features.map((file) => [`studio-features/${file}`, ''])),
    };
    const uses = Object.entries(styles).map(([input, style]) => {
      const name = input.replace(/\W/g, '-');
      const options = generate(name, 'import', dataPath('tokens', input));
      expect(createTheming(options).getState().theme).toEqual(options.light);
      return [name, `const style: TextStyle = { ${style} };`];
    });
    expectToTypeCheck(Object.fromEntries(uses));
  });
});
