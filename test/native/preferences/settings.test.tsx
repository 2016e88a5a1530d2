import { act, render, screen } from '@testing-library/react-native';
import { useState } from 'react';
import { Text } from 'react-native';
import { createTheming, type Preference } from 'react-native-livery';
import { forEachLook } from 'react-native-livery/testing';
import { device } from '../../support/device';
import { manualStorage } from '../../support/manualStorage';
import { dark, definition, light, withSettings } from '../../support/themes';
import { createDisk, launch, settle } from './launch';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const DEFAULTS = { trueBlack: false, density: 'roomy', accent: '' };

test.each(['sync', 'async'] as const)(
  'only what was chosen is stored, and the first frame has it: %s',
  async (kind) => {
    const disk = createDisk(kind);
    const first = await launch({ storage: disk.storage });
    expect([first.getState().preference.settings, first.frames]).toEqual([DEFAULTS, [light]]);
    await first.choose({ mode: 'dark', settings: { trueBlack: true } });
    await first.choose({ settings: { accent: 'red', density: undefined } });
    expect(disk.getItem('livery')).toBe(
      '{"v":1,"mode":"dark","settings":{"trueBlack":true,"accent":"red"}}',
    );
    const { frames } = await launch({ storage: disk.storage });
    expect(frames).toEqual([
      { ...dark, colors: { ...dark.colors, background: '#000000', primary: 'red' } },
    ]);
  },
);

test('an app with no settings has no such field', () => {
  expect(createTheming(definition).getState().preference).toStrictEqual({
    mode: 'system',
    palette: 'default',
    contrast: 'system',
  });
});

test('the palette comes first, then settings, patches and a scope, and nothing compounds', async () => {
  const app = await launch();
  act(() => app.updateTheme(({ spacing }) => ({ spacing: { md: spacing.md + 1 } })));
  const Gap = () => <Text>{app.useTheme().spacing.md}</Text>;
  render(
    <app.ThemeScope
      scheme="inverse"
      override={({ spacing }) => ({ spacing: { md: spacing.md * 10 } })}
    >
      <Gap />
    </app.ThemeScope>,
  );
  for (const [density, gap] of [
    ['tight', 70],
    ['roomy', 130],
    ['tight', 70],
  ] as const) {
    await app.choose({ settings: { density } });
    expect(screen.getByText(`${gap}`)).toBeTruthy();
  }
  act(() => app.resetTheme());
  expect(screen.getByText('60')).toBeTruthy();
});

test('a setting that leaves the theme as it is renders nothing, and is still reported', async () => {
  const onChange = jest.fn();
  const app = await launch({ onChange });
  await app.choose({ settings: { trueBlack: true } });
  expect([app.frames.length, onChange.mock.calls.length]).toEqual([1, 1]);
});

test.each([
  [{ densty: 'tight' }, 'unknown setting "densty". Use one of "trueBlack", "density", "accent"'],
  [{ density: 'loose' }, '"density": "loose". Use one of "roomy", "tight"'],
  [{ trueBlack: 'yes' }, '"yes". Use one of false, true'],
  [{ accent: 7 }, 'setting "accent" is 7. Pass a string'],
  [{ trueBlack: true, accent: 'broken' }, 'setting "accent" cannot be "broken": not a colour'],
  ['tight', 'not "tight"'],
])('setTheme with the settings %j throws, and changes nothing', async (settings, message) => {
  const disk = createDisk();
  const app = await launch({ storage: disk.storage });
  const before = app.getState();
  expect(() => app.setTheme({ mode: 'dark', settings } as never)).toThrow(message);
  expect([app.getState() === before, disk.getItem('livery')]).toEqual([true, null]);
});

test.each([
  [{ default: {} }, /needs a boolean, number or string/],
  [{ default: 1, values: ['1'] }, /values of that type/],
  [{ default: 3, values: [1, 2] }, /3. Use one of 1, 2/],
  [{ default: NaN }, /is NaN/],
  [{ default: 1, aply() {} }, /"aply". Use one of "default", "values", "apply"/],
  [
    { default: 1, apply: () => ({ spacing: { mdd: 1 } }) },
    /setting "size".*Did you mean "spacing.md"/,
  ],
])('createTheming refuses the setting %j', (size, message) => {
  expect(() => createTheming({ light, settings: { size } } as never)).toThrow(message);
});

test('stored values that cannot be used fall back one by one, and stay stored', async () => {
  const stored = { density: 'loose', accent: 'broken', trueBlack: true, later: [1] };
  const disk = createDisk('sync', { livery: JSON.stringify({ v: 1, settings: stored }) });
  const app = await launch({ storage: disk.storage });
  expect(app.getState().preference.settings).toEqual({ ...DEFAULTS, trueBlack: true });
  await app.choose({ settings: { trueBlack: false } });
  expect(disk.record().settings).toEqual({ ...stored, trueBlack: false });
});

test.each(['7', 'null', '"tight"', '[]'])(
  'stored settings of %s start as the defaults',
  async (text) => {
    const { storage } = createDisk('sync', { livery: `{"v":1,"settings":${text}}` });
    expect((await launch({ storage })).getState().preference.settings).toEqual(DEFAULTS);
  },
);

test('a setting chosen before storage answers joins the stored ones', async () => {
  const storage = manualStorage('{"v":1,"settings":{"density":"tight","accent":"red"}}');
  const app = await launch({ storage });
  await app.choose({ settings: { accent: 'blue' } });
  await settle(() => storage.reads.forEach((read) => read.answer()));
  await settle(() => storage.writes[0]!.answer());
  expect(JSON.parse(storage.disk!)).toEqual({
    v: 1,
    settings: { density: 'tight', accent: 'blue' },
  });
});

test('the defaults, initialPreference and a controlled provider each carry settings', async () => {
  const theming = createTheming({
    ...withSettings,
    defaultPreference: { settings: { accent: 'red' } },
  });
  function App() {
    const [preference, setPreference] = useState<Partial<Preference>>({
      settings: { density: 'bad' },
    });
    return (
      <theming.ThemeProvider
        initialPreference={{ settings: { density: 'tight' } }}
        preference={preference}
        onPreferenceChange={setPreference}
      />
    );
  }
  render(<App />);
  expect(theming.getState().preference.settings).toEqual({
    trueBlack: false,
    density: 'tight',
    accent: 'red',
  });
  await settle(() => {
    theming.setTheme({ settings: { trueBlack: true } });
    theming.setTheme({ settings: { accent: 'blue' }, darkPalette: 'ocean' });
  });
  expect(theming.getState().preference).toMatchObject({
    darkPalette: 'ocean',
    settings: { trueBlack: true, density: 'tight', accent: 'blue' },
  });
  await settle(() => theming.setTheme({ darkPalette: null }));
  expect(theming.getState().preference).not.toHaveProperty('darkPalette');
});

describe('a slider', () => {
  async function drag() {
    const disk = createDisk();
    const app = await launch({ storage: disk.storage });
    for (let step = 0; step < 300; step++) {
      await app.choose({ settings: { accent: `#${100 + step}` } });
      act(() => jest.advanceTimersByTime(16));
    }
    expect(app.frames).toHaveLength(301);
    return { app, disk };
  }

  test.each([
    ['it pauses', () => act(() => jest.advanceTimersByTime(300))],
    ['anything else is chosen', (app: { choose(change: object): unknown }) => app.choose({})],
    ['the app is left', () => device.setAppState('background')],
  ])('shows every step, and its last is written when %s', async (_, end) => {
    const { app, disk } = await drag();
    await end(app);
    expect(disk.record().settings).toEqual({ accent: '#399' });
    expect(disk.calls.filter((call) => call.startsWith('set'))).toHaveLength(5);
  });
});

test('forEachLook covers the listed settings when it is asked to', async () => {
  const theming = createTheming({
    light,
    dark,
    settings: withSettings.settings,
    defaultPreference: { darkPalette: 'default' },
  });
  const seen: string[] = [];
  forEachLook(
    theming,
    ({ scheme }, { colors, spacing }, { trueBlack }) =>
      seen.push(`${scheme} ${trueBlack} ${colors.background} ${spacing.md}`),
    { settings: true },
  );
  expect(seen).toHaveLength(8);
  expect(seen.slice(-3)).toEqual([
    'dark false #000011 6',
    'dark true #000000 12',
    'dark true #000000 6',
  ]);
  expect(theming.getState().preference.settings).toEqual(DEFAULTS);
});

describe('migrate', () => {
  const migrate = (old: { theme?: string; darkLevel?: string }) =>
    old.theme ? { mode: old.theme, settings: { trueBlack: old.darkLevel === 'black' } } : undefined;

  test.each(['sync', 'async'] as const)(
    "reads the old code's JSON for the first frame, and keeps its fields: %s",
    async (kind) => {
      const disk = createDisk(kind, { livery: '{"theme":"dark","darkLevel":"black"}' });
      const app = await launch({ storage: disk.storage, migrate });
      expect(app.frames.map(({ colors }) => colors.background)).toEqual(['#000000']);
      await app.choose({ mode: 'light' });
      expect(disk.record()).toEqual({
        v: 1,
        mode: 'light',
        settings: { trueBlack: true },
        theme: 'dark',
        darkLevel: 'black',
      });
      expect((await launch({ storage: disk.storage, migrate })).frames).toEqual([light]);
    },
  );

  test.each([
    [undefined, []],
    ['{"v":1,"mode":"dark"}', []],
    ['night', [['night']]],
    ['2', [[2]]],
  ])('for the stored text %p, it is called with %j', async (livery, calls) => {
    const spy = jest.fn();
    await launch({ storage: createDisk('sync', livery ? { livery } : {}).storage, migrate: spy });
    expect(spy.mock.calls).toEqual(calls);
  });

  test('if it throws, the launch goes on and a bare word is still read', async () => {
    const app = await launch({
      storage: createDisk('sync', { livery: 'dark' }).storage,
      migrate: () => JSON.parse('{'),
    });
    expect([app.frames, app.onError.mock.calls.length]).toEqual([[dark], 1]);
  });
});
