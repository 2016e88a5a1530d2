import { act, render } from '@testing-library/react-native';
import fs from 'node:fs';
import { createTheming } from 'react-native-livery';
import { followSun } from 'react-native-livery/sun';
import { memoryStorage } from 'react-native-livery/testing';
import { device } from '../support/device';
import { flushPromises, manualStorage } from '../support/manualStorage';
import { dataPath, describeWithData } from '../support/sharedData';
import { dark, light } from '../support/themes';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const stockholm = { latitude: 59.32938, longitude: 18.06871 };

let timeZone = 'UTC';
beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ['Intl' as never] });
  timeZone = 'UTC';
  jest.spyOn(Intl, 'DateTimeFormat').mockImplementation(function () {
    return { resolvedOptions: () => ({ timeZone }) } as never;
  });
});
afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

async function follow(
  time: string | number,
  getLocation?: () => Promise<never> | Promise<typeof stockholm>,
  options = {},
) {
  jest.clearAllTimers();
  jest.setSystemTime(new Date(time));
  const switches: { at: number; scheme: string }[] = [];
  const onError = jest.fn();
  const theming = createTheming({
    light,
    dark,
    sun: followSun({ getLocation }),
    onError,
    ...options,
  });
  await theming.setTheme({ mode: 'sun' });
  await flushPromises();
  theming.subscribe(({ scheme }) => switches.push({ at: Date.now(), scheme }));
  return { ...theming, switches, onError, scheme: () => theming.getState().scheme };
}
const at = (latitude: number, longitude: number) => async () => ({ latitude, longitude });

describeWithData('the almanac', () => {
  test('every switch is within 2 minutes of it, or 3 beyond 60°', async () => {
    const rows = fs.readFileSync(dataPath('sun.csv'), 'utf8').trim().split(/\r?\n/).slice(1);
    expect(rows.length).toBeGreaterThan(150);
    for (const row of rows) {
      const [, latitude, longitude, date, rise, set, allDay] = row.split(',');
      device.boot();
      const app = await follow(`${date}T00:00Z`, at(Number(latitude), Number(longitude)));
      if (allDay) expect([row, app.scheme()]).toEqual([row, allDay]);
      jest.advanceTimersByTime(DAY);
      const wanted = Object.entries({ light: rise, dark: set }).filter(([, time]) => time);
      expect([row, app.switches.length]).toEqual([row, wanted.length]);
      for (const [scheme, time] of wanted) {
        const error = Math.abs(
          app.switches.find((one) => one.scheme === scheme)!.at - Date.parse(`${date}T${time}Z`),
        );
        expect([row, error <= (Math.abs(Number(latitude)) > 60 ? 3 : 2) * MINUTE]).toEqual([
          row,
          true,
        ]);
      }
    }
  });
});

test.each([
  ['2026-06-21', 'light'],
  ['2026-12-21', 'dark'],
])('in the far north, %s is %s all day, with one idle timer', async (date, scheme) => {
  const app = await follow(`${date}T00:00Z`, at(78.2, 15.6));
  const timers = jest.spyOn(globalThis, 'setTimeout');
  jest.advanceTimersByTime(DAY - 1);
  expect([app.scheme(), app.switches, jest.getTimerCount()]).toEqual([scheme, [], 1]);
  expect(timers.mock.calls.length).toBeLessThanOrEqual(24);
});

test('both sides of the date line agree', async () => {
  const days = [];
  for (const longitude of [179.7, -179.7]) {
    device.boot();
    const app = await follow('2026-03-01T00:00Z', at(-17, longitude));
    jest.advanceTimersByTime(DAY);
    days.push(app.switches);
  }
  // The sun itself takes 2.4 minutes to cross the 0.6° between them.
  const lags = days[0]!.map((one, i) => [
    one.scheme,
    days[1]![i]!.scheme,
    Math.round((days[1]![i]!.at - one.at) / MINUTE),
  ]);
  expect(lags).toEqual([
    ['dark', 'dark', -2],
    ['light', 'light', -2],
  ]);
});

test('it is light where the sun sets after midnight', async () => {
  expect((await follow('2026-06-21T23:55Z', at(64.1, -21.9))).scheme()).toBe('light');
});

test('a device that sleeps through sunset is dark on return, and native alerts too', async () => {
  const app = await follow('2026-03-20T12:00Z', async () => stockholm);
  device.setAppState('background');
  jest.setSystemTime(new Date('2026-03-20T21:00Z'));
  device.setAppState('active');
  expect([app.scheme(), device.override]).toEqual(['dark', 'dark']);
});

test('a change of clock or zone is noticed in the foreground, and outdates the place', async () => {
  const app = await follow('2026-03-20T12:00Z', async () => stockholm);
  timeZone = 'Pacific/Auckland';
  jest.advanceTimersByTime(HOUR);
  expect(app.scheme()).toBe('dark');
  jest.setSystemTime(new Date('2026-03-20T01:00Z'));
  jest.advanceTimersByTime(HOUR);
  expect(app.scheme()).toBe('light');
});

test('leaving the mode ends the timer', async () => {
  const app = await follow('2026-03-20T12:00Z');
  await app.setTheme({ mode: 'light' });
  expect(jest.getTimerCount()).toBe(0);
});

describe('the place', () => {
  test('is asked for only once the mode is chosen, then once a day at most, across launches', async () => {
    const getLocation = jest.fn(async () => ({ coords: stockholm }) as never);
    const storage = memoryStorage();
    createTheming({
      light,
      dark,
      storage,
      sun: followSun({ getLocation }),
      defaultPreference: { mode: 'sun' },
    });
    await flushPromises();
    expect(getLocation).not.toHaveBeenCalled();

    await follow('2026-03-20T12:00Z', getLocation, { storage });
    expect(JSON.parse(storage.getItem('livery.sun')!)).toMatchObject({
      latitude: 59.3,
      longitude: 18.1,
    });
    const app = await follow('2026-03-21T11:00Z', getLocation, { storage });
    await app.setTheme({ mode: 'dark' });
    await app.setTheme({ mode: 'sun' });
    expect(getLocation).toHaveBeenCalledTimes(1);
    jest.advanceTimersByTime(2 * HOUR);
    expect(getLocation).toHaveBeenCalledTimes(2);
  });

  // The sample of the place's released format: it is never edited or removed.
  const stored = '{"v":1,"askedAt":1774008000000,"latitude":-37.8,"longitude":145,"zone":"UTC"}';

  test('makes the next launch right on its first frame, from async storage', async () => {
    jest.setSystemTime(new Date('2026-03-20T12:00Z'));
    const [preference, place] = [manualStorage('{"v":1,"mode":"sun"}'), manualStorage(stored)];
    const storage = {
      getItem: (key: string) => (key === 'livery' ? preference : place).getItem(),
      setItem() {},
    };
    const { ThemeProvider, useThemeState } = createTheming({
      light,
      dark,
      storage,
      sun: followSun(),
    });
    const frames: string[] = [];
    function Probe() {
      frames.push(useThemeState().scheme);
      return null;
    }
    render(<Probe />, { wrapper: ThemeProvider });
    for (const one of [preference, place]) await act(async () => one.reads[0]!.answer());
    expect(frames).toEqual(['dark']);
  });

  test.each([
    ['is refused', () => Promise.reject(new Error('refused')), 'refused'],
    ['is out of range', at(91, 0), 'latitude 91'],
    ['is NaN', at(10, NaN), 'longitude NaN'],
    ['is missing', async () => null as never, 'Return { latitude, longitude }'],
  ])('falls back to the time zone when it %s', async (_, getLocation, message) => {
    timeZone = 'Australia/Melbourne';
    const app = await follow('2026-03-20T12:00Z', getLocation);
    expect(app.scheme()).toBe('dark');
    expect(app.onError.mock.calls).toEqual([
      [expect.objectContaining({ message: expect.stringContaining(message) })],
    ]);
  });

  test.each([
    ['Europe/Kyiv', '2026-12-21T13:56Z'],
    ['Europe/Kiev', '2026-12-21T13:56Z'],
    ['Iceland', '2026-12-21T15:29Z'],
    ['US/Eastern', '2026-12-21T21:32Z'],
  ])('while it is slow, %s gives its city’s sunset', async (zone, sunset) => {
    timeZone = zone;
    const app = await follow(Date.parse(sunset) - HOUR, () => new Promise<never>(() => {}));
    jest.advanceTimersByTime(2 * HOUR);
    expect(Math.abs(app.switches[0]!.at - Date.parse(sunset))).toBeLessThan(3 * MINUTE);
  });

  test('an unknown zone goes by its UTC offset', async () => {
    timeZone = 'Mars/Olympus';
    jest.spyOn(Date.prototype, 'getTimezoneOffset').mockReturnValue(-600);
    expect((await follow('2026-03-20T02:00Z')).scheme()).toBe('light');
    expect((await follow('2026-03-20T12:00Z')).scheme()).toBe('dark');
  });
});

test('followSun names a wrong option', () => {
  expect(() => followSun({ location: 1 } as never)).toThrow('"location". Use one of "getLocation"');
  expect(() => followSun((() => {}) as never)).toThrow('Pass { getLocation }');
});
