import { render } from '@testing-library/react-native';
import { createTheming, extendTheme } from 'react-native-livery';
import { dark, definition, light, ocean } from '../../support/themes';

const create = (options: unknown) => () => createTheming(options as never);
const withColors = (colors: unknown) => ({ ...dark, colors });
const nested = (depth: number) => JSON.parse(`${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`);

test.each([
  [
    { light, dark: withColors({ background: 'a', text: 'b' }) },
    /dark theme of palette "default" lacks "colors.primary".*same keys/,
  ],
  [{ light, dark: withColors({ ...dark.colors, glow: 'a' }) }, /extra key "colors.glow"/],
  [{ light, dark: withColors('black') }, /single value at "colors"/],
  [{ light, highContrast: { dark: {} } }, /highContrast.dark theme .* lacks "colors"/],
  [
    { light, palettes: { ocean: {} } },
    /palette "ocean" has no theme. Give it "light", "dark" or both/,
  ],
  [
    { light, palettes: { ocean: { ligth: light } } },
    /"ligth". Use one of "light", "dark", "highContrast"/,
  ],
  [{ light, palettes: { default: ocean } }, /another name/],
  [{ light: 'white' }, /is "white". A theme is a plain object/],
  [undefined, /palette "default" has no theme/],
  [
    { light, defaultPreference: { palette: 'forest' } },
    /unknown palette "forest". Use one of "default"/,
  ],
  [{ light, storage: {} }, /getItem and setItem/],
  [{ light, transition: () => {} }, /transition is a function.*fade\(\)/],
  [{ light, sun: true }, /followSun/],
  [{ light: nested(65) }, /past 64 levels/],
  [{ light: nested(100_000) }, /past 64 levels/],
])('createTheming refuses bad options: %#', (options, message) => {
  expect(create(options)).toThrow(message);
});

test('64 levels are fine, and a patch has the same limit', () => {
  expect(create({ light: nested(64), dark: nested(64) })).not.toThrow();
  expect(() => extendTheme({}, nested(65))).toThrow(/past 64 levels/);
});

test('an object shared at every level is not walked once for each path', () => {
  const diamond = () => Array.from({ length: 60 }).reduce((a) => ({ a, b: a }), { leaf: 1 });
  expect(create({ light: diamond(), dark: diamond() })).not.toThrow();
});

test('components, and the inside of a style, may differ between themes', () => {
  expect(
    create({
      light: { title: { fontSize: 20 }, components: { Button: { size: 1 } } },
      dark: { title: { fontSize: 20, fontWeight: '300', textShadowColor: 'black' } },
    }),
  ).not.toThrow();
  expect(
    create({
      light: { colors: { textPrimary: 'a', border: 'b' } },
      dark: { colors: { border: 'b' } },
    }),
  ).toThrow('colors.textPrimary');
});

test.each([
  [{ mode: 'drak' }, 'unknown mode "drak". Use one of "system", "light", "dark".'],
  [{ mode: 'sun' }, 'pass sun: followSun()'],
  [
    { mode: 'dark', palette: 'toString' },
    '"default", "ocean", "midnight", or add it with registerPalette',
  ],
  [{ contrast: 'more' }, 'unknown contrast "more"'],
  [{ scheme: 'dark' }, '"scheme". Use one of "mode", "palette", "contrast"'],
  ['dark', 'not "dark". Pass, say, { mode: "dark" }'],
])('setTheme(%j) throws at once, and changes nothing', (change, message) => {
  const { setTheme, getState } = createTheming(definition);
  const before = getState();
  expect(() => setTheme(change as never)).toThrow(message);
  expect(getState()).toBe(before);
});

test.each([
  ['{"light":{"colors":{}}}', /lacks "colors.background"/],
  ['null', /holds null/],
  ['[]', /holds an array/],
  [`{"__proto__":{},"light":${JSON.stringify(light)}}`, /"__proto__"/],
  [
    JSON.stringify({ light }).replace('"colors"', '"components":{"__proto__":{"a":1}},"colors"'),
    /"components.__proto__". Remove it/,
  ],
])('a palette from a server is checked: %s', (json, message) => {
  const { registerPalette, setTheme } = createTheming(definition);
  expect(() => registerPalette('brand', JSON.parse(json))).toThrow(message);
  expect(() => setTheme({ palette: 'brand' as never })).toThrow('unknown palette');
});

test('a palette may be named like a member of Object', async () => {
  const { registerPalette, setTheme, getState } = createTheming(definition);
  await setTheme({ palette: registerPalette('__proto__', ocean) });
  expect(getState().theme).toBe(ocean.light);
});

test('a bad patch changes no theme', () => {
  const { updateTheme, getState } = createTheming(definition);
  expect(() => updateTheme({ colors: { primry: 'red' } } as never)).toThrow('"colors.primry"');
  expect(() =>
    updateTheme((_, { scheme }) => (scheme === 'dark' ? (7 as never) : { spacing: { md: 1 } })),
  ).toThrow('a patch is an object of tokens, not 7');
  expect(getState().theme).toBe(light);
});

test.each([
  [{ scheme: 'dim' }, '"light", "dark", "inverse"'],
  [{ palette: 'forest' }, 'unknown palette "forest"'],
])('a scope refuses %j', (props, message) => {
  const { ThemeScope } = createTheming(definition);
  const error = jest.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => render(<ThemeScope {...(props as object)} />)).toThrow(message);
  error.mockRestore();
});
