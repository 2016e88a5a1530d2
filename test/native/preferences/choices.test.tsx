import { render } from '@testing-library/react-native';
import { createTheming } from 'react-native-livery';
import { followSun } from 'react-native-livery/sun';
import { device } from '../../support/device';
import { manualStorage } from '../../support/manualStorage';
import { light, ocean, paper, withSettings } from '../../support/themes';
import { createDisk, launch, settle } from './launch';

// At night the sun's mode is dark, which a reset has to undo.
beforeEach(() => jest.useFakeTimers({ now: Date.UTC(2026, 0, 15) }));
afterEach(() => jest.useRealTimers());

const DEFAULTS = {
  mode: 'system',
  palette: 'default',
  contrast: 'system',
  settings: { trueBlack: false, density: 'roomy', accent: '' },
};
const stockholm = { latitude: 59.3, longitude: 18.1 };

describe.each(['sync', 'async'] as const)('on %s storage', (kind) => {
  test("a write keeps what the app has written since launch, in Livery's fields too", async () => {
    const disk = createDisk(kind, { livery: '{"v":1,"language":"en","old":1}' });
    const app = await launch({ storage: disk.storage });
    await app.choose({ palette: 'ocean', settings: { density: 'tight' } });
    const own = { v: 1, language: 'sv', palette: 'paper', settings: { sound: false } };
    disk.setItem('livery', JSON.stringify(own));
    await app.choose({ mode: 'dark', settings: { trueBlack: true } });
    const chosen = { ...own, mode: 'dark', settings: { sound: false, trueBlack: true } };
    expect(disk.record()).toEqual(chosen);
    disk.setItem('livery', JSON.stringify({ ...chosen, language: 'fi' }));
    await settle(() => app.registerPalette('team', ocean, { keep: true }));
    expect(disk.record()).toEqual({
      ...chosen,
      language: 'fi',
      kept: { team: expect.any(Number) },
    });
  });

  test('once storage has been cleared, only the new choice is written', async () => {
    const disk = createDisk(kind);
    const app = await launch({ storage: disk.storage });
    await app.choose({ palette: app.registerPalette('team', ocean, { keep: true }) });
    disk.setItem('livery', null as never);
    await app.choose({ mode: 'dark' });
    expect(disk.getItem('livery')).toBe('{"v":1,"mode":"dark"}');
  });

  test("a cleared place is not written back with the next day's question", async () => {
    const disk = createDisk(kind);
    const getLocation = jest.fn().mockResolvedValueOnce(stockholm).mockRejectedValue('refused');
    const app = await launch({ storage: disk.storage, sun: followSun({ getLocation }) });
    await app.choose({ mode: 'sun' });
    disk.setItem('livery.sun', null as never);
    await settle(() => jest.advanceTimersByTime(26 * 3_600_000));
    expect(JSON.parse(disk.getItem('livery.sun')!)).toEqual({ v: 1, askedAt: expect.any(Number) });
  });

  async function signIn() {
    const disk = createDisk(kind, { livery: '{"v":1,"language":"sv"}' });
    const getLocation = jest.fn(async () => stockholm);
    const options = { storage: disk.storage, sun: followSun({ getLocation }) };
    const app = await launch(options);
    await app.choose({
      mode: 'sun',
      contrast: 'high',
      palette: app.registerPalette('team', ocean, { keep: true }),
      darkPalette: 'midnight',
      settings: { density: 'tight' },
    });
    expect(disk.getItem('livery.sun')).toContain('59.3');
    const contents = () => ['livery', 'livery.palette.team', 'livery.sun'].map(disk.getItem);
    return { app, disk, options, getLocation, contents };
  }
  const ERASED = ['{"v":1,"language":"sv"}', '', ''];

  test('resetPreference leaves nothing of the person, by the time that it resolves', async () => {
    const { app, options, getLocation, contents } = await signIn();
    let atResolve;
    await settle(() => app.registerPalette('unkept', paper));
    await settle(() => app.resetPreference().then(() => (atResolve = contents())));
    expect(atResolve).toEqual(ERASED);
    expect([app.getState().preference, app.frames.at(-1)]).toEqual([DEFAULTS, light]);
    expect([app.hasPalette('team'), app.hasPalette('unkept')]).toEqual([false, true]);
    expect(device.override).toBeUndefined();
    expect((await launch(options)).frames).toEqual([light]);

    await app.choose({ mode: 'sun' });
    expect(getLocation).toHaveBeenCalledTimes(2);
    expect(app.onError).not.toHaveBeenCalled();
  });

  test('resetPreference works before storage has answered, and a choice after it stands', async () => {
    const { options, contents } = await signIn();
    const next = createTheming({ ...withSettings, ...options });
    await settle(() => [next.resetPreference(), next.setTheme({ settings: { trueBlack: true } })]);
    expect(contents()).toEqual(['{"v":1,"language":"sv","settings":{"trueBlack":true}}', '', '']);
    expect([next.getState().theme, next.hasPalette('team')]).toEqual([light, false]);
  });

  test('a palette that is kept again just after a reset stays', async () => {
    const { app, options } = await signIn();
    await settle(() => {
      app.resetPreference();
      app.setTheme({ palette: app.registerPalette('team', paper, { keep: true }) });
    });
    expect((await launch(options)).frames).toEqual([paper.light]);
  });

  test('a reset outranks a slider that is not saved yet, and an old value to migrate', async () => {
    const disk = createDisk(kind, { livery: '{"theme":"dark"}' });
    const options = { storage: disk.storage, migrate: () => ({ mode: 'dark' }) };
    const app = await launch(options);
    await settle(() => {
      for (let i = 0; i < 9; i++) app.setTheme({ settings: { accent: `#00${i}` } });
      app.resetPreference();
    });
    await settle(() => jest.advanceTimersByTime(1000));
    expect(disk.record()).toEqual({ v: 1, theme: 'dark' });
    expect((await launch(options)).frames).toEqual([light]);
  });
});

describe('resetPreference', () => {
  test.each([
    ['rejects', () => Promise.reject(new Error('no'))],
    ['never answers', () => new Promise(() => {})],
  ])('resolves, and shows the defaults, when storage %s', async (_, setItem) => {
    const app = await launch({
      storage: { getItem: () => '{"v":1,"mode":"dark"}', setItem },
      defaultPreference: { palette: 'ocean' },
    });
    const onDone = jest.fn();
    await settle(() => app.resetPreference().then(onDone));
    await settle(() => jest.advanceTimersByTime(1000));
    expect([onDone.mock.calls.length, app.getState().theme]).toEqual([1, ocean.light]);
  });

  test('waits for the write', async () => {
    const storage = manualStorage('{"v":1,"mode":"dark"}');
    const app = await launch({ storage });
    const onDone = jest.fn();
    await settle(() => app.resetPreference().then(onDone));
    await settle(() => storage.reads.forEach((read) => read.answer()));
    expect(onDone).not.toHaveBeenCalled();
    await settle(() => storage.writes[0]!.answer());
    expect([onDone.mock.calls.length, storage.disk]).toEqual([1, '{"v":1}']);
  });

  test('drops a location that was asked for before it', async () => {
    const disk = createDisk();
    let answer!: (place: typeof stockholm) => void;
    const getLocation = () => new Promise<typeof stockholm>((resolve) => (answer = resolve));
    const app = await launch({ storage: disk.storage, sun: followSun({ getLocation }) });
    await app.choose({ mode: 'sun' });
    await settle(app.resetPreference);
    await settle(() => answer(stockholm));
    expect(disk.getItem('livery.sun')).toBe('');
  });

  test("leaves an app's own `settings`, where the instance has none", async () => {
    const disk = createDisk('sync', { livery: '{"mode":"dark","settings":{"sound":true}}' });
    await createTheming({ light, storage: disk.storage }).resetPreference();
    expect(disk.record()).toEqual({ v: 1, settings: { sound: true } });
  });

  test("ends the last person's initialPreference, and heeds the next person's", async () => {
    const { ThemeProvider, resetPreference, getState } = createTheming(withSettings);
    const { rerender } = render(<ThemeProvider initialPreference={{ palette: 'ocean' }} />);
    await settle(resetPreference);
    rerender(<ThemeProvider initialPreference={{ palette: 'ocean' }} />);
    expect(getState().palette).toBe('default');
    rerender(<ThemeProvider initialPreference={{ palette: 'paper' }} />);
    expect(getState().palette).toBe('paper');
  });
});

describe('the owner of a controlled provider', () => {
  const preference = {
    mode: 'sun',
    palette: 'team',
    darkPalette: 'later',
    language: 'sv',
    settings: { sound: false, density: 'loose' },
  };
  async function control(given: object, options = {}) {
    const onPreferenceChange = jest.fn();
    const app = await launch(options, { preference: given, onPreferenceChange });
    return { ...app, heard: () => onPreferenceChange.mock.lastCall[0] };
  }

  test('gets back all that was not chosen, usable or not', async () => {
    const app = await control(preference);
    const filled = {
      ...DEFAULTS,
      ...preference,
      settings: { ...DEFAULTS.settings, ...preference.settings },
    };
    await app.choose({ mode: 'dark' });
    expect(app.heard()).toStrictEqual({ ...filled, mode: 'dark' });
    await settle(() => {
      app.setTheme({ settings: { trueBlack: true } });
      app.setTheme({ darkPalette: null });
    });
    const { darkPalette: _, ...others } = filled;
    expect(app.heard()).toStrictEqual({
      ...others,
      settings: { ...filled.settings, trueBlack: true },
    });
  });

  test('gets every field filled in, and a null that clears a default palette', async () => {
    const app = await control(
      { mode: undefined, settings: null },
      { defaultPreference: { lightPalette: 'paper' } },
    );
    await app.choose({ lightPalette: null });
    expect(app.heard()).toStrictEqual({ ...DEFAULTS, lightPalette: null });
  });

  test('gets the defaults and its own fields from a reset, and no place is asked for', async () => {
    const getLocation = jest.fn(async () => stockholm);
    const app = await control(preference, { sun: followSun({ getLocation }) });
    await settle(app.resetPreference);
    expect(app.heard()).toStrictEqual({ ...DEFAULTS, language: 'sv' });
    expect(getLocation).toHaveBeenCalledTimes(1);
  });
});
