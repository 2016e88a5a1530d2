/** @jest-environment ./test/support/skiaEnvironment.js */
import {
  createApp,
  currentPicture,
  FRAME,
  layOut,
  makeSnapshot,
  pass,
  pixels,
  snapshots,
  takeSnapshot,
  unreleased,
  until,
  untilMoving,
} from './stage';
import { Canvas, Skia } from '@shopify/react-native-skia';
import { act, fireEvent, render, screen } from '@testing-library/react-native';
import { Profiler, StrictMode, useLayoutEffect, useState } from 'react';
import { Modal, Pressable, Text } from 'react-native';
import type { Preference } from 'react-native-livery';
import { followSun } from 'react-native-livery/sun';
import { fade, TransitionHost, wipe } from 'react-native-livery/transitions';
import { device } from '../../support/device';
import { manualStorage } from '../../support/manualStorage';
import { dark, settings } from '../../support/themes';
import { shareOf } from '../../support/transitionPixels';

const transition = wipe({ easing: 'linear' });
const ONE_SWITCH = ['start dark true', 'end dark false', 'resolved dark'];
const covered = (host = 0) => shareOf(pixels(host), 'old');
const start = () => createApp({ transition }).mount();

async function expectAtRest() {
  await pass(1000);
  expect({ covered: covered(), unreleased: unreleased() }).toEqual({ covered: 0, unreleased: 0 });
}

test('covers the app, switches beneath, animates, and only then tells the platform', async () => {
  const app = await start();
  const moments: string[] = [];
  app.toggle();
  await until(() => {
    const share = covered();
    const cover = share === 1 ? 'covered' : share ? 'moving' : 'clear';
    const moment = `${cover} ${app.scheme()} [${device.told}]`;
    if (moment !== moments.at(-1)) moments.push(moment);
    return !!device.told.length && !share;
  });
  expect(moments.filter((moment) => moment !== 'clear dark []')).toEqual([
    'clear light []',
    'covered light []',
    'covered dark []',
    'moving dark []',
    'clear dark [dark]',
  ]);
  expect(app.log).toEqual(ONE_SWITCH);
  await expectAtRest();
});

test('no frame renders anything, and each frame releases the one before', async () => {
  const app = createApp({ transition });
  const onRender = jest.fn();
  render(
    <Profiler id="app" onRender={onRender}>
      <app.ThemeProvider>
        <TransitionHost />
      </app.ThemeProvider>
    </Profiler>,
  );
  layOut();
  onRender.mockClear();
  app.toggle();
  await untilMoving(app);
  const dispose = jest.spyOn(currentPicture(), 'dispose');
  await pass(FRAME);
  expect(dispose).toHaveBeenCalledTimes(1);
  await expectAtRest();
  expect(onRender).not.toHaveBeenCalled();
});

test('a toggle half-way plays a transition of its own', async () => {
  const app = await start();
  app.toggle();
  await untilMoving(app);
  await pass(150);
  app.toggle();
  expect(app.scheme()).toBe('dark');
  await expectAtRest();
  expect(app.log).toEqual([
    ...['start dark true', 'end dark false', 'start light true', 'resolved dark'],
    ...['end light false', 'resolved light'],
  ]);
  expect(snapshots).toHaveLength(2);
});

test('a call for the look that is on its way joins the transition, and null cuts it short', async () => {
  const app = await start();
  const resolved = jest.fn();
  app.toggle();
  await untilMoving(app);
  act(() => void app.setTheme({ mode: 'dark' }, { transition: fade() }).then(resolved));
  await pass(100);
  expect([resolved.mock.calls.length, snapshots.length]).toEqual([0, 1]);
  await act(() => app.setTheme({ mode: 'dark' }, { transition: null }));
  expect([resolved.mock.calls.length, app.log]).toEqual([1, ONE_SWITCH]);
  await expectAtRest();
});

test.each(['onTransitionStart', 'onTransitionEnd', 'subscribe'])(
  'starts and ends pair up when %s changes the theme',
  async (hook) => {
    const calls: string[] = [];
    let isArmed = true;
    const hear = (name: string) => {
      if (name !== hook || !isArmed) return;
      isArmed = false;
      app.setTheme({ palette: 'ocean' });
    };
    const app = await createApp({
      transition,
      onTransitionStart: () => (calls.push('start'), hear('onTransitionStart')),
      onTransitionEnd: () => (calls.push('end'), hear('onTransitionEnd')),
    }).mount();
    app.subscribe(() => hear('subscribe'));
    app.toggle();
    await expectAtRest();
    expect(calls.join()).toMatch(/^start,end(,start,end)?$/);
    expect(app.getState()).toMatchObject({ scheme: 'dark', palette: 'ocean' });
    expect(app.getState().isTransitioning).toBe(false);
  },
);

describe('hard cases', () => {
  const failure = new Error('no snapshot');
  test.each([
    ['is rejected', () => Promise.reject(failure), 0],
    ['returns nothing', async () => null, 0],
    ['never answers', () => new Promise<never>(() => {}), 500],
    [
      'throws',
      () => {
        throw failure;
      },
      0,
    ],
  ])('when the snapshot %s, the theme switches and touches work', async (_, snapshot, wait) => {
    takeSnapshot.mockImplementation(snapshot);
    const onPress = jest.fn();
    const app = await createApp({ transition }).mount(<Pressable testID="a" onPress={onPress} />);
    app.toggle();
    await pass(wait);
    expect([app.log, device.told, covered()]).toEqual([ONE_SWITCH, ['dark'], 0]);
    expect(app.onError).toHaveBeenCalledTimes(1);
    fireEvent.press(screen.getByTestId('a'));
    expect(onPress).toHaveBeenCalled();
    const overlay = screen.UNSAFE_getByProps({ pointerEvents: 'none' });
    expect(overlay.findAllByType(Canvas)).not.toHaveLength(0);
  });

  test('a snapshot that comes too late is released, and never shown', async () => {
    takeSnapshot.mockImplementation(
      () => new Promise((resolve) => setTimeout(() => resolve(makeSnapshot()), 600)),
    );
    (await start()).toggle();
    await pass(650);
    expect([snapshots.length, unreleased(), covered()]).toEqual([1, 0, 0]);
  });

  test('a frame that cannot be drawn ends the transition, and is reported', async () => {
    const app = await start();
    app.toggle();
    await untilMoving(app);
    jest.spyOn(Skia, 'Paint').mockImplementationOnce(() => {
      throw new Error('out of memory');
    });
    await pass(FRAME);
    expect(app.log).toEqual(ONE_SWITCH);
    expect(`${app.onError.mock.calls}`).toMatch(/could not be drawn.*out of memory/);
    await expectAtRest();
  });

  test.each([0, 10, 24])('five toggles, %d ms apart, end on the fifth', async (gap) => {
    const app = await start();
    for (let count = 0; count < 5; count++) {
      app.toggle();
      if (gap) await pass(gap);
    }
    await expectAtRest();
    const events = app.log.map((entry) => entry.split(' ')[0]);
    expect(events.filter((event) => event !== 'resolved').join()).toMatch(/^(start,end,?)+$/);
    expect(events.filter((event) => event === 'resolved')).toHaveLength(5);
    expect([app.scheme(), device.override]).toEqual(['dark', 'dark']);
  });

  test.each([0, 20, 200])('leaving the foreground after %d ms resolves it', async (ms) => {
    const app = await start();
    app.toggle();
    if (ms) await pass(ms);
    device.setAppState('background');
    await pass(0);
    expect(app.log).toEqual(ONE_SWITCH);
    await expectAtRest();
    expect(app.onError).not.toHaveBeenCalled();
  });

  test('an open Modal ends in the new theme', async () => {
    const app = createApp({ transition });
    const Label = () => <Text>{app.useTheme().colors.background}</Text>;
    await app.mount(
      <Modal>
        <Label />
      </Modal>,
    );
    app.toggle();
    await expectAtRest();
    expect(screen.getByText(dark.colors.background)).toBeTruthy();
  });

  test.each([
    ['a rotation', () => layOut(600, 400)],
    ['unmounting the host', () => screen.unmount()],
  ])('%s ends it', async (_, interrupt) => {
    const app = await start();
    app.toggle();
    await untilMoving(app);
    interrupt();
    await pass(2 * FRAME);
    expect([app.log, unreleased()]).toEqual([ONE_SWITCH, 0]);
  });
});

describe('it switches at once', () => {
  async function expectInstant(app: ReturnType<typeof createApp>, how?: object) {
    app.toggle(how);
    expect(app.scheme()).toBe('dark');
    await pass(0);
    expect([app.log, snapshots]).toEqual([['resolved dark'], []]);
  }

  test('under reduced motion', async () => {
    device.boot({ reducedMotion: true });
    await expectInstant(await start());
  });

  test('once reduced motion is turned on', async () => {
    const app = await start();
    device.setReducedMotion(true);
    await expectInstant(app);
  });

  test('in the background', async () => {
    const app = await start();
    device.setAppState('background');
    await expectInstant(app);
  });

  test('with null', async () => expectInstant(await start(), { transition: null }));

  test('with no duration', async () =>
    expectInstant(await start(), { transition: fade({ duration: 0 }) }));

  test('when the look stays as it is', async () => {
    const app = await start();
    await act(() => app.setTheme({ mode: 'light', contrast: 'standard' }));
    expect([app.getState().preference.mode, app.log, snapshots]).toEqual(['light', [], []]);
  });

  // Before the test of the warning, which is given only once.
  test('at start-up, with no warning', async () => {
    const warn = jest.spyOn(console, 'warn');
    const storage = manualStorage('dark');
    const app = createApp({ transition, storage });
    function Early() {
      useLayoutEffect(() => void app.setTheme({ contrast: 'high' }), []);
      return null;
    }
    app.setTheme({ palette: 'ocean' });
    render(
      <app.ThemeProvider>
        <TransitionHost>
          <Early />
        </TransitionHost>
      </app.ThemeProvider>,
    );
    device.setScheme('dark');
    act(() => void app.setTheme({ palette: 'default' }));
    storage.reads[0]!.answer();
    await pass(0);
    expect(app.getState()).toMatchObject({ scheme: 'dark', contrast: 'high' });
    expect([app.log, snapshots, warn.mock.calls]).toEqual([[], [], []]);
  });

  test('with no host, and warns once', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const app = createApp({ transition });
    render(<app.ThemeProvider />);
    await expectInstant(app);
    app.toggle();
    expect(warn.mock.calls).toEqual([[expect.stringContaining('<TransitionHost>')]]);
  });
});

describe('the default transition', () => {
  test("plays for the OS's change, but not for one made while the app was away", async () => {
    const app = await start();
    device.setScheme('dark');
    await expectAtRest();
    device.setAppState('background');
    device.setScheme('light');
    device.setAppState('active');
    expect([app.scheme(), app.log]).toEqual(['light', ONE_SWITCH.slice(0, 2)]);
  });

  test("plays when a return to 'system' brings out the OS's scheme", async () => {
    const app = await start();
    await act(() => app.setTheme({ mode: 'dark' }, { transition: null }));
    act(() => void app.setTheme({ mode: 'system' }));
    device.emitScheme('light');
    await expectAtRest();
    expect([app.scheme(), app.log]).toEqual(['light', ['start light true', 'end light false']]);
  });

  test('plays at sunset', async () => {
    jest.setSystemTime(new Date('2026-03-20T17:00Z'));
    const sun = followSun({ getLocation: async () => ({ latitude: 51.5, longitude: 0 }) });
    const app = await createApp({ transition, sun }).mount();
    await act(() => app.setTheme({ mode: 'sun' }, { transition: null }));
    await pass(1000);
    app.log.length = 0;
    await pass(2 * 3600_000);
    expect([app.scheme(), app.log]).toEqual(['dark', ONE_SWITCH.slice(0, 2)]);
  });
});

test('a controlled provider, under StrictMode, waits for the cover too', async () => {
  const app = createApp({ transition });
  function Owner() {
    const [preference, setPreference] = useState<Partial<Preference>>({ mode: 'light' });
    return (
      <app.ThemeProvider preference={preference} onPreferenceChange={setPreference}>
        <TransitionHost />
      </app.ThemeProvider>
    );
  }
  render(<Owner />, { wrapper: StrictMode });
  layOut();
  app.toggle();
  await until(() => app.scheme() === 'dark');
  expect(covered()).toBe(1);
  await expectAtRest();
  expect(app.log).toEqual(ONE_SWITCH);
});

test('a setting changes beneath the cover, and a slider does not wait for one', async () => {
  const app = await createApp({ transition, settings }).mount();
  const choose = (values: object) => act(() => void app.setTheme({ settings: values }));
  choose({ density: 'tight' });
  await until(() => app.getState().theme.spacing.md === 6);
  expect(covered()).toBe(1);
  await expectAtRest();
  for (const accent of ['#111', '#222', '#333']) choose({ accent });
  expect(app.getState()).toMatchObject({
    isTransitioning: false,
    theme: { colors: { primary: '#333' } },
  });
  await expectAtRest();
});

test('two instances can share a host', async () => {
  const [app, other] = [await start(), createApp()];
  app.toggle();
  await untilMoving(app);
  other.toggle({ transition });
  await expectAtRest();
  expect([app.log, other.log]).toEqual([ONE_SWITCH, ONE_SWITCH]);
});

test('a host in a Modal plays while the Modal is open', async () => {
  let open = () => {};
  function Dialog() {
    const [isOpen, setOpen] = useState(false);
    open = () => setOpen(true);
    return <Modal visible={isOpen}>{isOpen && <TransitionHost />}</Modal>;
  }
  const app = await createApp({ transition }).mount(<Dialog />);
  act(open);
  layOut();
  app.toggle();
  await until(() => app.scheme() === 'dark');
  expect([covered(0), covered(1)]).toEqual([1, 0]);
});
