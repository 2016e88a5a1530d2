import { act, render, screen } from '@testing-library/react-native';
import { Text } from 'react-native';
import { createTheming, type ThemeStorage } from 'react-native-livery';
import { memoryStorage } from 'react-native-livery/testing';
import { flushPromises, manualStorage } from '../../support/manualStorage';
import { definition, ocean } from '../../support/themes';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const settle = (action = () => {}) =>
  act(async () => {
    action();
    await flushPromises();
  });

function start(storage: ThemeStorage, options = {}) {
  const onError = jest.fn();
  const theming = createTheming({ ...definition, storage, onError, ...options });
  const frames: string[] = [];
  function Probe() {
    frames.push(theming.useThemeState(({ scheme, palette }) => `${scheme} ${palette}`));
    return null;
  }
  render(
    <theming.ThemeProvider fallback={<Text>Loading</Text>}>
      <Probe />
    </theming.ThemeProvider>,
  );
  return { ...theming, frames, onError };
}

const DARK = '{"v":1,"mode":"dark"}';

describe('each kind of storage', () => {
  class MMKV {
    constructor(public value?: string) {}
    getString() {
      return this.value;
    }
    set(_key: string, value: string) {
      this.value = value;
    }
  }
  const asyncOver = (disk: MMKV) => ({
    getItem: async () => disk.getString() ?? null,
    setItem: async (key: string, value: string) => disk.set(key, value),
  });
  const kinds: [string, boolean, (disk: MMKV) => ThemeStorage][] = [
    ['AsyncStorage', false, asyncOver],
    [
      'SecureStore',
      true,
      (disk) => ({ getItem: () => disk.value ?? null, setItem: disk.set.bind(disk) }),
    ],
    [
      "Expo's key-value store",
      true,
      (disk) => ({ ...asyncOver(disk), getItemSync: () => disk.value }),
    ],
    ['MMKV', true, (disk) => disk],
  ];

  test.each(kinds)('%s keeps the choice across launches', async (_, isSync, wrap) => {
    const disk = new MMKV();
    const first = start(wrap(disk));
    await settle();
    expect(disk.value).toBeUndefined();
    await settle(() => void first.setTheme({ palette: 'ocean', mode: 'dark' }));
    expect(disk.value).toBe('{"v":1,"mode":"dark","palette":"ocean"}');

    const second = start(wrap(disk));
    expect(second.frames).toHaveLength(isSync ? 1 : 0);
    await settle();
    expect(second.frames).toEqual(['dark ocean']);
    expect(second.getState().isHydrated).toBe(true);
  });
});

test('the fallback shows during a slow read, and the first frame is right', async () => {
  const storage = manualStorage(DARK);
  const app = start(storage);
  await settle(() => jest.advanceTimersByTime(200));
  expect(screen.getByText('Loading')).toBeTruthy();
  await settle(() => storage.reads[0]!.answer());
  expect(app.frames).toEqual(['dark default']);
  await settle(() => jest.advanceTimersByTime(2000));
  expect(app.onError).not.toHaveBeenCalled();
});

test('a choice made before the read answers stands, and joins the stored fields', async () => {
  const storage = manualStorage('{"v":1,"mode":"dark","palette":"ocean"}');
  const app = start(storage);
  await settle(() => void app.setTheme({ mode: 'light' }));
  await settle(() => storage.reads.forEach((read) => read.answer()));
  await settle(() => storage.writes[0]!.answer());
  expect(app.frames).toEqual(['light ocean']);
  expect(storage.disk).toBe('{"v":1,"mode":"light","palette":"ocean"}');
});

test.each([0, 1500])('the last of ten choices is on disk, %i ms apart', async (gap) => {
  const storage = manualStorage();
  const app = start(storage);
  await settle(() => storage.reads[0]!.answer());
  for (let i = 0; i < 10; i++) {
    await settle(
      () => void app.setTheme(i < 9 ? { mode: i % 2 ? 'dark' : 'light' } : { mode: 'system' }),
    );
    await settle(() => storage.reads.pop()?.answer());
    await settle(() => jest.advanceTimersByTime(gap));
  }
  for (let call; (call = storage.reads.pop() ?? storage.writes.pop());) await settle(call.answer);
  expect(storage.disk).toBe('{"v":1,"mode":"system"}');
});

describe('failing storage', () => {
  const failures = {
    rejects: () => Promise.reject(new Error('no')),
    throws: () => {
      throw new Error('no');
    },
    'never answers': () => new Promise<string>(() => {}),
  };

  test.each(Object.entries(failures))('a read that %s wipes nothing', async (_, failingRead) => {
    const disk = memoryStorage({ livery: '{"v":1,"palette":"ocean"}' });
    let isBroken = true;
    const app = start({
      ...disk,
      getItem: (key) => (isBroken ? failingRead() : disk.getItem(key)),
    });
    await settle();
    await settle(() => jest.advanceTimersByTime(1000));
    expect(app.onError).toHaveBeenCalledTimes(1);
    await settle(() => void app.setTheme({ mode: 'dark' }));
    expect(app.frames).toEqual(['light default', 'dark default']);
    expect(disk.getItem('livery')).toBe('{"v":1,"palette":"ocean"}');

    isBroken = false;
    await settle(() => void app.setTheme({ contrast: 'high' }));
    expect(disk.getItem('livery')).toBe(
      '{"v":1,"mode":"dark","palette":"ocean","contrast":"high"}',
    );
  });

  test('a write that rejects is reported, and the next one carries both choices', async () => {
    const storage = manualStorage();
    const app = start(storage);
    await settle(() => storage.reads[0]!.answer());
    await settle(() => void app.setTheme({ mode: 'dark' }));
    await settle(() => storage.reads[1]!.answer());
    await settle(() => storage.writes[0]!.reject());
    expect(app.onError).toHaveBeenCalledWith(new Error('storage failed'));
    await settle(() => void app.setTheme({ palette: 'ocean' }));
    await settle(() => storage.reads[2]!.answer());
    await settle(() => storage.writes[1]!.answer());
    expect(storage.disk).toBe('{"v":1,"mode":"dark","palette":"ocean"}');
  });

  test('with no onError there is one warning', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const { setTheme } = createTheming({
      ...definition,
      storage: { getItem: failures.throws, setItem() {} },
    });
    await setTheme({ mode: 'dark' });
    expect(warn).toHaveBeenCalledTimes(1);
    warn.mockRestore();
  });
});

test.each([
  ['dark', 'dark default'],
  ['"Dark"', 'dark default'],
  [' DARK\n', 'dark default'],
  ['Ocean', 'light ocean'],
  ['"ocean"', 'light ocean'],
  ['', 'light default'],
  ['{"v":1,"mode":"da', 'light default'],
  ['null', 'light default'],
  ['[1]', 'light default'],
  ['{"v":1,"palette":"removed"}', 'light default'],
  ['{"v":1,"mode":"dark","palette":"constructor","contrast":7}', 'dark default'],
  ['{"v":1,"mode":"sun","palette":"ocean"}', 'light ocean'],
])('stored %p starts as %p, and nothing is written', (stored, frame) => {
  const setItem = jest.fn();
  expect(start({ getItem: () => stored, setItem }).frames).toEqual([frame]);
  expect(setItem).not.toHaveBeenCalled();
});

test('fields that this version cannot use survive a write', async () => {
  const storage = memoryStorage({ mine: '{"v":2,"palette":"removed","font":"large"}' });
  const app = start(storage, { storageKey: 'mine' });
  await settle(() => void app.toggleTheme());
  expect(storage.getItem('mine')).toBe('{"v":2,"mode":"dark","palette":"removed","font":"large"}');
});

test('a stored choice takes effect when its palette is registered', () => {
  const app = start(memoryStorage({ livery: '{"v":1,"palette":"brand"}' }));
  act(() => void app.registerPalette('brand', ocean));
  expect(app.frames).toEqual(['light default', 'light brand']);
});

// One sample for each released format version. A sample is never edited or removed.
test.each([
  [
    '{"v":1,"mode":"dark","palette":"ocean","contrast":"high"}',
    { mode: 'dark', palette: 'ocean', contrast: 'high' },
  ],
])('the released format %s opens whole', (stored, preference) => {
  expect(start(memoryStorage({ livery: stored })).getState().preference).toEqual(preference);
});
