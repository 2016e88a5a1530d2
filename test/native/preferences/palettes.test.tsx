import { act, render, renderHook, screen } from '@testing-library/react-native';
import { PlatformColor, Text } from 'react-native';
import { createTheming } from 'react-native-livery';
import { device } from '../../support/device';
import { dark, highContrast, light, midnight, ocean, paper } from '../../support/themes';
import { createDisk, launch, settle } from './launch';

describe('a palette for each scheme', () => {
  test.each(['sync', 'async'] as const)(
    'follows the OS, and starts the next launch: %s',
    async (kind) => {
      const disk = createDisk(kind);
      const app = await launch({ storage: disk.storage });
      await app.choose({ mode: 'dark', lightPalette: 'paper', darkPalette: 'midnight' });
      await app.choose({ mode: 'system' });
      device.setScheme('light');
      expect([app.getState().palette, device.override]).toEqual(['paper', undefined]);
      device.setScheme('dark');
      expect([app.getState().palette, device.override]).toEqual(['midnight', undefined]);
      expect((await launch({ storage: disk.storage })).frames).toEqual([midnight.dark]);
    },
  );

  test('null clears one, and a choice of palette clears both', async () => {
    const disk = createDisk();
    const app = await launch({ storage: disk.storage });
    await app.choose({ palette: 'ocean', lightPalette: 'paper', darkPalette: 'midnight' });
    await app.choose({ lightPalette: null });
    expect([app.getState().theme, disk.record()]).toEqual([
      ocean.light,
      { v: 1, palette: 'ocean', darkPalette: 'midnight' },
    ]);
    await app.choose({ palette: 'default' });
    expect(disk.record()).toEqual({ v: 1, palette: 'default' });
    expect(app.getState().preference).not.toHaveProperty('darkPalette');
  });

  test.each([{ lightPalette: null }, { palette: 'default' }] as const)(
    '%j outranks a default one, at the next launch too',
    async (change) => {
      const options = {
        storage: createDisk().storage,
        defaultPreference: { lightPalette: 'paper' },
      };
      const app = await launch(options);
      await app.choose(change);
      expect([app.frames, (await launch(options)).frames]).toEqual([[paper.light, light], [light]]);
    },
  );

  test("a scope of the other scheme takes that scheme's palette, unless it names one", async () => {
    const { ThemeScope, useThemeState, choose } = await launch();
    const Look = () => (
      <Text>{useThemeState(({ scheme, palette }) => `${scheme} ${palette}`)}</Text>
    );
    render(
      <ThemeScope scheme="inverse">
        <Look />
        <ThemeScope scheme="inverse">
          <Look />
        </ThemeScope>
        <ThemeScope palette="ocean">
          <ThemeScope scheme="light">
            <Look />
          </ThemeScope>
        </ThemeScope>
      </ThemeScope>,
    );
    await choose({ lightPalette: 'paper', darkPalette: 'midnight' });
    expect(screen.getAllByText(/./).map(({ props }) => props.children)).toEqual([
      'dark midnight',
      'light paper',
      'light ocean',
    ]);
  });

  test('an unknown one throws from code, and falls back from storage', async () => {
    const disk = createDisk('sync', { livery: '{"v":1,"palette":"ocean","lightPalette":"gone"}' });
    const app = await launch({ storage: disk.storage });
    expect(() => app.setTheme({ darkPalette: 'gone' as never })).toThrow(
      'unknown palette "gone". Use one of "default", "ocean"',
    );
    await app.choose({ contrast: 'standard' });
    expect([app.frames, disk.record().lightPalette]).toEqual([[ocean.light], 'gone']);
  });
});

test('the palettes are listed as they were registered, and the hook follows them', async () => {
  const app = await launch();
  const { result } = renderHook(() => app.usePalettes());
  const first = result.current;
  expect(first).toStrictEqual({ default: { light, dark, highContrast }, ocean, midnight, paper });
  act(() => app.updateTheme({ spacing: { md: 1 } }));
  await app.choose({ mode: 'dark', settings: { accent: 'red' } });
  expect(result.current).toBe(first);
  act(() => void app.registerPalette('brand', ocean));
  expect(Object.keys(result.current)).toEqual(['default', 'ocean', 'midnight', 'paper', 'brand']);
  expect([
    app.getPalettes() === result.current,
    app.hasPalette('brand'),
    app.hasPalette('toString'),
  ]).toEqual([true, true, false]);
});

test('a removed palette gives way, in a scope too, and comes back with its stored choice', async () => {
  const app = await launch({ storage: createDisk().storage });
  await settle(() => app.setTheme({ palette: app.registerPalette('brand', ocean), mode: 'dark' }));
  const Name = () => (
    <Text>{app.useThemeState(({ scheme, palette }) => `${scheme} ${palette}`)}</Text>
  );
  render(
    <app.ThemeScope palette={'brand' as never}>
      <Name />
    </app.ThemeScope>,
  );
  act(() => app.removePalette('brand'));
  expect([app.getState().theme, screen.queryByText('dark default')]).toEqual([
    dark,
    expect.anything(),
  ]);
  act(() => void app.registerPalette('brand', ocean));
  expect(app.getState().theme).toBe(ocean.dark);
  expect(() => app.removePalette('ocean')).toThrow('comes from createTheming');
});

test('a base fills what is missing or of another type, and onError hears once', async () => {
  const app = await launch();
  const loose = {
    name: 'Brand',
    dark: { colors: { background: 'navy', text: 7, glow: 'red' }, spacing: 'wide' },
  };
  act(() => void app.registerPalette('brand', loose, { base: 'ocean' }));
  expect(app.getPalettes().brand).toEqual({
    dark: { ...ocean.dark, colors: { ...ocean.dark.colors, background: 'navy' } },
  });
  expect(app.onError.mock.calls).toEqual([
    [
      new Error(
        'Livery: palette "brand" was mended from "ocean" at name, dark.colors.text, dark.colors.primary, dark.colors.glow, dark.spacing.',
      ),
    ],
  ]);
  expect(() => app.registerPalette('brand', {}, { base: 'ocean' })).toThrow('has no theme');
  expect(() => app.registerPalette('brand', loose, { base: 'gone' as never })).toThrow(
    'unknown palette "gone"',
  );
});

describe.each(['sync', 'async'] as const)('a kept palette, on %s storage', (kind) => {
  async function keep(palette: object = ocean, base?: 'default') {
    const disk = createDisk(kind);
    const app = await launch({ storage: disk.storage });
    await settle(() =>
      app.setTheme({
        palette: app.registerPalette('my brand', palette, { keep: true, base: base! }),
      }),
    );
    return { disk, app };
  }
  const KEY = 'livery.palette.my_32_brand';

  test("is there for the next launch's first frame, under a controlled provider too", async () => {
    const { storage } = (await keep()).disk;
    expect((await launch({ storage })).frames).toEqual([ocean.light]);
    expect(
      (await launch({ storage }, { preference: { palette: 'my brand', mode: 'dark' } })).frames,
    ).toEqual([ocean.dark]);
  });

  test('is forgotten by removePalette, even before storage has answered', async () => {
    const { disk } = await keep();
    createTheming({ light, storage: disk.storage }).removePalette('my brand');
    await settle();
    const next = await launch({ storage: disk.storage });
    expect([next.hasPalette('my brand'), disk.getItem(KEY), next.onError.mock.calls]).toEqual([
      false,
      '',
      [],
    ]);
  });

  test("gives way to one that the app's code registers", async () => {
    const theming = createTheming({ light, storage: (await keep()).disk.storage });
    theming.registerPalette('my brand', paper);
    await settle();
    expect(theming.getState().theme).toBe(paper.light);
  });

  test.each([
    ['is cut off', (text: string) => text.slice(0, 40)],
    ["no longer fits the app's theme", (text: string) => text.replaceAll('primary', 'old')],
    ['holds something else', () => '{"palette":7}'],
  ])('that %s does not stop a launch, and is not erased', async (_, damage) => {
    const { disk } = await keep();
    const damaged = damage(disk.getItem(KEY)!);
    disk.setItem(KEY, damaged);
    const next = await launch({ storage: disk.storage });
    await next.choose({ contrast: 'standard' });
    expect([next.frames, next.onError.mock.calls.length]).toEqual([[light], 1]);
    expect([disk.getItem(KEY), disk.record().palette]).toEqual([damaged, 'my brand']);
  });

  test('with a base takes the tokens that a later version of the app adds', async () => {
    const { disk } = await keep({ light: { spacing: { md: 1 } } }, 'default');
    const theming = createTheming({ light: { ...light, radius: 4 }, storage: disk.storage });
    await settle();
    expect(theming.getState().theme).toEqual({ ...light, spacing: { md: 1 }, radius: 4 });
  });

  test.each([
    ['x'.repeat(100_000), /characters of JSON. Use 100000 at most/],
    [PlatformColor, /"text" is a function. Use only JSON/],
    [new Date(0), /"text" is an object/],
    [NaN, /"text" is NaN/],
  ])('is refused with nothing lost: %#', async (text, message) => {
    const { disk, app } = await keep();
    const refused = { light: { ...light, colors: { ...light.colors, text: text as string } } };
    expect(() => app.registerPalette('my brand', refused, { keep: true })).toThrow(message);
    expect([app.getState().theme, (await launch({ storage: disk.storage })).frames]).toEqual([
      ocean.light,
      [ocean.light],
    ]);
  });
});

test('twenty palettes can be kept, and an app that keeps none reads one key', () => {
  const disk = createDisk();
  const app = createTheming({ light, storage: disk.storage });
  expect(disk.calls).toEqual(['get livery']);
  const keep = (name: string) => app.registerPalette(name, ocean, { keep: true });
  for (let i = 0; i < 20; i++) keep(`p${i}`);
  expect(() => keep('more')).toThrow('20 are kept already. Call removePalette');
  expect([keep('p0'), app.hasPalette('more')]).toEqual(['p0', false]);
});

describe('themes that differ in their keys', () => {
  const options = {
    light: { bg: 'white', edge: 'grey' },
    dark: { bg: 'black', glow: 'red' },
    palettes: { paper: { light: { bg: 'ivory' } } },
  };

  test('are refused in one error, which lists every difference and names the option', () => {
    expect(() => createTheming(options as never)).toThrow(
      /"default" lacks "edge".*extra key "glow".*"paper" lacks "edge".*strictKeys: false/,
    );
  });

  test('work with strictKeys: false, and a misspelt patch is still refused', () => {
    const { updateTheme, getState } = createTheming({ ...options, strictKeys: false });
    updateTheme({ glow: 'blue' });
    expect(getState().theme).toEqual({ bg: 'white', edge: 'grey', glow: 'blue' });
    expect(() => updateTheme({ egde: 'red' } as never)).toThrow('"egde". Did you mean "edge"?');
  });
});

test.each([
  ['primry', 'primary'],
  ['backgroundColor', 'background'],
  ['Text', 'text'],
])('updateTheme with the key %s suggests %s', (key, nearest) => {
  expect(() => createTheming({ light }).updateTheme({ colors: { [key]: 'red' } })).toThrow(
    `a patch has the extra key "colors.${key}". Did you mean "colors.${nearest}"?`,
  );
});

// One sample of each stored field and key. A sample is never edited or removed.
test('the stored samples open whole', async () => {
  const { storage } = createDisk('sync', {
    livery:
      '{"v":1,"mode":"dark","lightPalette":null,"darkPalette":"my brand","settings":{"density":"tight","trueBlack":false,"accent":"red"},"kept":{"my brand":1234}}',
    'livery.palette.my_32_brand':
      '{"v":1,"base":"ocean","palette":{"dark":{"colors":{"text":"gold"}}}}',
  });
  const app = await launch({ storage, defaultPreference: { lightPalette: 'paper' } });
  expect(app.getState().preference).toEqual({
    mode: 'dark',
    palette: 'default',
    contrast: 'system',
    darkPalette: 'my brand',
    settings: { density: 'tight', trueBlack: false, accent: 'red' },
  });
  expect(app.frames).toEqual([
    { colors: { background: '#002233', text: 'gold', primary: 'red' }, spacing: { md: 6 } },
  ]);
});
