import { color, importJson } from './support';

const withModes = (modes: Record<string, object>) => ({
  resolutionOrder: [
    {
      name: 'mode',
      contexts: Object.fromEntries(Object.entries(modes).map(([name, set]) => [name, [set]])),
    },
  ],
});
const at = (path: string, value: string) =>
  path.split('.').reduceRight<object>((inner, key) => ({ [key]: inner }), color(value));
const page = (value: string) => at('background', value);

test.each([
  'surface.background',
  'backgroundColor',
  'background.primary',
  'bg.canvas',
  'color.base100',
  'appBG',
  'acme.color.background.default',
  'wall',
])('Plum is dark by its %s', (path) => {
  const { theme, said } = importJson(
    withModes({ Light: at(path, '#fff'), Dark: at(path, '#111'), Plum: at(path, '#140a1a') }),
  );
  expect(Object.keys(theme.palettes.plum)).toEqual(['dark']);
  expect(said).toMatch(/the palette plum is dark \(.+\)\. --scheme plum=light overrules this/);
});

test.each([
  ['text.default', '#eee', 'dark'],
  ['tooltip.background', '#111', 'light'],
  ['primaryText', '#fff', 'light'],
])('with only %s at %s, the theme is %s', (path, value, scheme) => {
  expect(Object.keys(importJson(at(path, value)).theme)).toEqual([scheme]);
});

test("a brand's scheme is printed, and can be overruled", () => {
  const brands = withModes({ mint: page('#44bb77'), 'Deep Grape': page('#7744cc') });
  const { theme, said } = importJson(brands);
  expect(Object.keys(theme.palettes.deepGrape)).toEqual(['dark']);
  expect(said).toContain(
    'the palette deepGrape is dark (background is #7744cc). --scheme deepGrape=light',
  );

  const told = importJson(brands, { schemes: { deepGrape: 'light', default: 'dark' } });
  expect([Object.keys(told.theme), Object.keys(told.theme.palettes.deepGrape)]).toEqual([
    ['dark', 'palettes'],
    ['light'],
  ]);
  expect(told.said).not.toContain('No name says');
  expect(() => importJson(brands, { schemes: { grap: 'dark' } })).toThrow(
    /"grap" matches no .*mint/,
  );
  expect(() => importJson(brands, { schemes: { mint: 'dim' as never } })).toThrow(
    'unknown scheme "dim"',
  );
});

test("a partner's scheme is printed, checked against its colours, and can be overruled", () => {
  const paper = withModes({ Dark: page('#111'), 'Old Paper': page('#ffe') });
  expect(importJson(paper).said).toContain(
    `partner of "Dark". --scheme 'Old Paper=dark' overrules`,
  );
  expect(
    Object.keys(importJson(paper, { schemes: { 'Old Paper': 'dark' } }).theme.palettes.oldPaper),
  ).toEqual(['dark']);
  const { theme } = importJson(withModes({ Dark: page('#111'), Plum: page('#140a1a') }));
  expect([theme.light, Object.keys(theme.palettes.plum)]).toEqual([undefined, ['dark']]);
});

test('of modes that claim one look, the plainest has it and the others are palettes', () => {
  const { theme } = importJson(
    withModes({
      Night: page('#003'),
      Light: page('#fff'),
      Dark: page('#111'),
      'Dark Mode': page('#222'),
      'Night Owl Light': page('#eee'),
    }),
  );
  expect(theme).toEqual({
    light: { background: '#ffffff' },
    dark: { background: '#111111' },
    palettes: {
      night: { dark: { background: '#000033' } },
      darkMode: { dark: { background: '#222222' } },
      nightOwl: { light: { background: '#eeeeee' } },
    },
  });
});

test('brands whose names give one key are both kept', () => {
  const { theme } = importJson(
    withModes({ main: page('#fff'), Ocean: page('#eef'), 'Ocean theme': page('#eff') }),
  );
  expect(Object.keys(theme.palettes)).toEqual(['ocean', 'oceanTheme']);
});
