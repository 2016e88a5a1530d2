import { act, render, screen } from '@testing-library/react-native';
import fc from 'fast-check';
import fs from 'node:fs';
import { PlatformColor, Text } from 'react-native';
import { createTheming } from 'react-native-livery';
import { alpha } from 'react-native-livery/color';
import { light, ocean, paper } from '../../support/themes';
import { createDisk, launch, settle } from './launch';

/** Whether `value` gets past a base that has `token` in its place. */
function isTaken(value: unknown, token: unknown = '#0055cc') {
  const theming = createTheming({ light: { token }, onError() {} });
  theming.registerPalette('team', { light: { token: value } }, { base: 'default' });
  return theming.getPalettes().team!.light!.token === value;
}

describe('a colour from outside', () => {
  test.each(['#12345', '', 'bleu', 'rgb(1, 2)', 'var(--brand)'])(
    "%p gives way to the base's, now and at later launches, and onError hears",
    async (primary) => {
      const disk = createDisk();
      const first = await launch({ storage: disk.storage });
      const given = { light: { ...paper.light, colors: { ...paper.light.colors, primary } } };
      await settle(() =>
        first.setTheme({
          palette: first.registerPalette('team', given, { base: 'ocean', keep: true }),
        }),
      );
      // The palette is stored as it was given, which is also how earlier releases kept it.
      expect(JSON.parse(disk.getItem('livery.palette.team')!).palette).toEqual(given);
      for (const app of [first, await launch({ storage: disk.storage })]) {
        expect(app.getState().theme.colors).toEqual({ ...paper.light.colors, primary: '#007788' });
        expect(app.onError.mock.calls).toEqual([
          [new Error('Livery: palette "team" was mended from "ocean" at light.colors.primary.')],
        ]);
      }
    },
  );

  test('is taken in each usual form, and under every name that React Native knows', () => {
    const source = fs.readFileSync(require.resolve('@react-native/normalize-colors'), 'utf8');
    const names = [...source.matchAll(/case '([a-z]+)':/g)].map(([, name]) => name);
    expect(names.length).toBeGreaterThan(140);
    const forms = [
      ...['#abc', '#ABCD', '#aabbcc', '#aabbcc80', 'Red', 'rgb(1,2,3)', 'rgb( 1 2 3 / .5 )'],
      ...['rgba(1, 2, 3, 0.5)', 'hsl(210, 40%, 9.5%)', 'hsla(1, 2%, 3%, 1)', 'hwb(1 2% 3%)'],
      ...['oklch(62% 0.2 29deg / 50%)', 'oklch(1 0 none)', PlatformColor('label')],
    ];
    expect([...names, ...forms].filter((color) => !isTaken(color))).toEqual([]);
  });

  test('is never taken unless the colour functions can read it', () => {
    const value = fc.constantFrom('0', '12', '.5', '-1', '1.', '40%', '40%', '9deg', 'none', '');
    const gap = fc.constantFrom(' ', ' ', ' ', ', ', ',', ' / ', '', '\u00a0');
    const name = fc.constantFrom('rgb', 'rgba', 'hsl', 'hsla', 'hwb', 'oklch', 'lab', 'rgb ');
    const calls = fc
      .tuple(name, value, gap, value, gap, value, fc.option(fc.tuple(gap, value), { freq: 2 }))
      .map(([name, ...parts]) => `${name}(${parts.flat().join('')})`);
    const prefixes = ['', 'dark', 'light', 'medium', 'pale', 'deep', 'hot'];
    const hues = 'blue red green pink orchid violet gray khaki coral purple yellow turquoise';
    const words = prefixes.flatMap((prefix) => hues.split(' ').map((hue) => prefix + hue));
    const texts = [...fc.sample(calls, { seed: 5, numRuns: 4000 }), ...words];
    const taken = texts.filter((text) => isTaken(text));
    expect(taken.filter((text) => text.includes('(')).length).toBeGreaterThan(30);
    for (const text of taken) expect(() => alpha(text, 0.5)).not.toThrow();
  });

  test.each([
    ['', 'navy', false],
    ['', PlatformColor('label'), false],
    ['Inter', 'System', true],
    [['red', '#12345'], ['#000', '#fff'], false],
    [[], ['#000'], false],
    [['red', 'blue', 'tan'], ['#000', '#fff'], true],
    [[{ color: 'no', blur: 1 }], [{ color: '#000', blur: 2 }], false],
    [[], [1, 2], true],
  ])('%j in place of %j is taken: %p', (value, token, expected) => {
    expect(isTaken(value, token)).toBe(expected);
  });
});

describe.each(['sync', 'async'] as const)("a kept palette's base, on %s storage", (kind) => {
  const stored = (kept: object) => ({
    livery: JSON.stringify({ v: 1, palette: 'team', kept }),
    'livery.palette.team': '{"v":1,"base":"brand","palette":{"light":{"spacing":{"md":1}}}}',
    'livery.palette.brand': JSON.stringify({ v: 1, base: 'team', palette: ocean }),
  });
  const wanted = { ...ocean.light, spacing: { md: 1 } };

  test.each(['at once', 'later'])('may be registered after createTheming: %s', async (when) => {
    const theming = createTheming({
      light,
      storage: createDisk(kind, stored({ team: 1 })).storage,
    });
    if (when === 'later') await settle();
    theming.registerPalette('brand', ocean);
    await settle();
    expect(theming.getState().theme).toEqual(wanted);
  });

  test('may be a kept palette that is read after it, even one that builds on it', async () => {
    const { storage } = createDisk(kind, stored({ team: 1, brand: 2 }));
    expect((await launch({ storage })).frames).toEqual([wanted]);
  });
});

test.each(['removePalette', 'resetPreference'] as const)(
  'after %s, a scope of that palette falls back whatever changes around it',
  async (remove) => {
    const app = await launch({ storage: createDisk().storage });
    let palette!: never;
    act(() => void (palette = app.registerPalette('team', ocean, { keep: true }) as never));
    const Look = () => <Text>{app.useThemeState((one) => `${one.scheme} ${one.palette}`)}</Text>;
    const tree = (scheme: 'light' | 'dark', outer?: 'ocean') => (
      <app.ThemeScope palette={outer}>
        <app.ThemeScope palette={palette} scheme={scheme}>
          <Look />
        </app.ThemeScope>
      </app.ThemeScope>
    );
    render(tree('light'));
    await settle(() => app[remove]('team'));
    screen.rerender(tree('dark'));
    expect(screen.getByText('dark default')).toBeTruthy();
    screen.rerender(tree('dark', 'ocean'));
    expect(screen.getByText('dark ocean')).toBeTruthy();
    act(() => void app.registerPalette('team', ocean));
    expect(screen.getByText('dark team')).toBeTruthy();
  },
);
