import { auditContrast } from 'react-native-livery/color';
import { createTheming } from 'react-native-livery/dom';
import { forEachLook } from 'react-native-livery/testing';
import { dataPath, describeWithData } from '../../support/sharedData';
import { color, evaluate, importCss, importJson, importPath, token, type Loose } from './support';

const resolver = (axes: Record<string, Record<string, object>>) => ({
  resolutionOrder: Object.entries(axes).map(([name, modes]) => ({
    name,
    contexts: Object.fromEntries(Object.entries(modes).map(([mode, set]) => [mode, [set]])),
  })),
});
const length = (value: unknown) => token('dimension', value);
const themes = {
  light: { paint: color('#fff'), edge: length('{unit} / 4') },
  dark: { paint: color('#000'), edge: length('{unit} / 2') },
};
const density = { Roomy: { unit: length(8) }, 'Extra Tight': { unit: length(4) } };
const source = resolver({ theme: themes, 'UI Density': density });

test.each(['the code', 'the object'])('an axis reaches the person through %s', async (route) => {
  const { theme, code, said, warnings } = importJson(source, { settings: ['ui density'] });
  expect(said).toContain('gives the setting uiDensity: Roomy (its default), Extra Tight.');
  expect(warnings).toEqual({});
  const theming: Loose = createTheming({
    ...(route === 'the code' ? evaluate(code) : theme),
    storage: null,
  });
  expect(theming.getState().preference.settings).toEqual({ uiDensity: 'roomy' });
  await theming.setTheme({ settings: { uiDensity: 'extraTight' } });
  expect(theming.getState().theme).toEqual({ paint: '#ffffff', edge: 1, unit: 4 });
  await theming.setTheme({ mode: 'dark' });
  expect(theming.getState().theme).toEqual({ paint: '#000000', edge: 2, unit: 4 });
  // A palette that the app adds takes the patch of its scheme.
  await theming.setTheme({
    palette: theming.registerPalette('own', { dark: { paint: 'navy', edge: 9, unit: 9 } }),
  });
  expect(theming.getState().theme).toEqual({ paint: 'navy', edge: 2, unit: 4 });
});

test('without the option, the report names it', () => {
  const { theme, said } = importJson(source);
  expect([theme.settings, said]).toEqual([
    undefined,
    expect.stringContaining("--setting 'UI Density'"),
  ]);
});

test("pick sets a setting's default, and an attribute of a style sheet can be one", () => {
  const css = ':root { --gap: 8px } [data-density=compact] { --gap: 4px }';
  const { theme } = importCss(css, { settings: ['density'], pick: { density: 'compact' } });
  expect(theme).toMatchObject({
    light: { gap: 4 },
    settings: { density: { default: 'compact', values: ['default', 'compact'] } },
  });
});

test('a name that is no axis, or that gives the themes, is refused', () => {
  expect(() => importJson(source, { settings: ['size'] })).toThrow(
    /"size" matches no axis.*UI Density/,
  );
  expect(() => importJson(source, { settings: ['theme'] })).toThrow('cannot be a setting');
  expect(() => importJson(source, { settings: 'size' as never })).toThrow('Use a list');
});

test('what patches cannot give is reported', () => {
  const text = (fontWeight: string) => token('typography', { fontSize: 12, fontWeight });
  const { warnings } = importJson(
    resolver({
      density,
      zoom: {
        small: { gap: length('{unit} * 1'), quote: text('Italic') },
        large: { gap: length('{unit} * 3'), quote: text('Bold') },
      },
    }),
    { settings: ['density', 'zoom'] },
  );
  expect(warnings).toEqual({
    gap: expect.stringContaining('depends on both density and zoom'),
    'quote.fontStyle': 'stays at zoom=large, which lacks it',
  });
});

test('names stay text in the code', () => {
  const nasty = "'`${1}*/\n__proto__";
  const { code, theme } = importJson(
    resolver({ [nasty]: { constructor: density.Roomy, '❤️': density['Extra Tight'] } }),
    { settings: [nasty] },
  );
  const [[name, setting]] = Object.entries<Loose>(evaluate(code).settings) as [[string, Loose]];
  expect(setting.values).toEqual(theme.settings[name].values);
  expect(
    setting.values.map((value: string) => setting.apply({}, value, { scheme: 'light' })),
  ).toEqual([undefined, { unit: 4 }]);
});

test('the audit covers listed settings, and blames no more than a pair needs', () => {
  const failures = auditContrast({
    light: { text: '#000', background: '#fff', gap: 4 },
    settings: {
      tight: { default: false, apply: (_: object, isOn: boolean) => isOn && { gap: 2 } },
      ink: {
        default: 'black',
        values: ['silver', 'black'],
        apply: (_: object, text: string) => ({ text }),
      },
    },
  });
  expect(failures).toEqual([
    expect.objectContaining({ foreground: 'text', settings: { ink: 'silver' } }),
  ]);
});

describeWithData('real axes', () => {
  test.each([
    ['tokens-studio', 'device', 30],
    ['dtcg-resolver/adobe-spectrum.resolver.json', 'size', 4],
    ['figma-variables', 'mode', 4],
  ])('each value of the setting of %s gives what picking its mode gives', (name, axis, count) => {
    const input = dataPath('tokens', name);
    const options = evaluate(importPath(input, { settings: [axis] }).code);
    const picked = new Map<string, Loose>(
      options.settings[axis].values.map((mode: string) => [
        mode,
        importPath(input, { pick: { [axis]: mode } }).theme,
      ]),
    );
    let visits = 0;
    forEachLook(
      createTheming({ ...options, storage: null }) as Loose,
      ({ palette, scheme }, theme, settings: Loose) => {
        const expected = picked.get(settings[axis]);
        expect(theme).toMatchObject((expected.palettes?.[palette] ?? expected)[scheme]);
        visits++;
      },
      { settings: true },
    );
    expect(visits).toBe(count);
  });
});
