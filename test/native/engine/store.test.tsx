import fc from 'fast-check';
import { createTheming, type Preference } from 'react-native-livery';
import { forEachLook, memoryStorage } from 'react-native-livery/testing';
import { device } from '../../support/device';
import { flushPromises, manualStorage } from '../../support/manualStorage';
import { dark, definition, light, ocean } from '../../support/themes';

test('works outside React, and tells of each change once', async () => {
  const [onChange, listener] = [jest.fn(), jest.fn()];
  const { setTheme, getState, subscribe } = createTheming({ ...definition, onChange });
  const first = getState();
  const unsubscribe = subscribe(listener);
  await setTheme({ mode: 'dark', palette: 'ocean' });
  await setTheme({ mode: 'dark' });
  expect(onChange.mock.calls).toEqual([[getState(), first]]);
  expect(listener.mock.calls).toEqual([[getState(), first]]);
  unsubscribe();
  await setTheme({ contrast: 'standard' });
  expect(onChange).toHaveBeenCalledTimes(2);
  expect(listener).toHaveBeenCalledTimes(1);
});

test('toggleTheme takes whatever a handler is given', async () => {
  const { toggleTheme, getState } = createTheming(definition);
  await toggleTheme({ nativeEvent: {} });
  expect(getState().theme).toBe(dark);
  await toggleTheme(true);
  expect(getState().preference.mode).toBe('light');
});

test('a callback that throws, or chooses again, breaks nothing', async () => {
  const onError = jest.fn();
  const theming = createTheming({ ...definition, onError });
  const heard: string[] = [];
  theming.subscribe(({ palette }) => {
    if (palette === 'ocean') theming.setTheme({ palette: 'midnight' });
    throw new Error('mine');
  });
  theming.subscribe(({ palette }) => heard.push(palette));
  await theming.setTheme({ palette: 'ocean' });
  expect(heard).toEqual(['midnight']);
  expect(onError).toHaveBeenCalledWith(new Error('mine'));
});

test('updateTheme patches every theme, later palettes too, until resetTheme', async () => {
  const storage = memoryStorage();
  const theming = createTheming({ ...definition, storage });
  theming.updateTheme({ spacing: { md: 20 } });
  theming.updateTheme({ colors: { primary: 'red' } });
  theming.updateTheme((theme, look) => ({
    spacing: { md: theme.spacing.md + look.scheme.length },
  }));
  theming.registerPalette('late', ocean);
  forEachLook(theming, ({ scheme }, theme) => {
    expect([theme.spacing.md, theme.colors.primary]).toEqual([scheme === 'dark' ? 24 : 25, 'red']);
  });
  expect(storage.getItem('livery')).toBeNull();
  theming.resetTheme();
  expect(theming.getState().theme).toBe(light);
});

test('forEachLook switches to each look, and back, even after a failure', async () => {
  const theming = createTheming({ light, dark, palettes: { ocean } });
  const seen: unknown[] = [];
  await forEachLook(theming, async (look, theme) => {
    await Promise.resolve();
    expect(theming.getState()).toMatchObject(look);
    seen.push(theme);
  });
  expect(seen).toEqual([light, dark, ocean.light, ocean.dark]);
  expect(() => forEachLook(theming, ({ scheme }) => expect(scheme).toBe('light'))).toThrow();
  expect(theming.getState().preference.mode).toBe('system');
});

test('in any order of choices, resets, other writers, OS events and answers, screen and disk end right', async () => {
  jest.useFakeTimers();
  const change = fc.record(
    {
      mode: fc.constantFrom('system', 'light', 'dark'),
      palette: fc.constantFrom('default', 'ocean'),
      contrast: fc.constantFrom('system', 'standard', 'high'),
    },
    { requiredKeys: [] },
  ) as fc.Arbitrary<Partial<Preference<'default' | 'ocean'>>>;
  const step = fc.oneof(
    fc.record({ choose: change }),
    fc.record({ os: fc.constantFrom('light' as const, 'dark' as const) }),
    fc.record({ app: fc.constantFrom('active' as const, 'background' as const) }),
    fc.record({
      calls: fc.constantFrom('reads' as const, 'writes' as const),
      at: fc.nat(),
      fails: fc.boolean(),
    }),
    fc.record({ wait: fc.constantFrom(100, 1100) }),
    fc.record({ otherWriter: fc.nat(9) }),
    fc.record({ signOut: fc.constantFrom('reset' as const, 'clear' as const) }),
    fc.record({ answerAll: fc.constant(true) }),
  );
  await fc.assert(
    fc.asyncProperty(
      change,
      fc.array(step, { maxLength: 25, size: 'max' }),
      async (stored, steps) => {
        device.boot();
        const storage = manualStorage(JSON.stringify({ v: 1, ...stored, other: 1 }));
        const theming = createTheming({ ...definition, storage, onError() {} });
        // The model: the choices since the last reset, and what the disk should come to hold.
        let chosen = {};
        let onDisk: object = stored;
        let atLaunch: object = stored;
        let other: number | undefined = 1;
        async function answerAll() {
          for (
            let call;
            (call = storage.reads.pop() ?? storage.writes.pop());
            await flushPromises()
          )
            call.answer();
        }
        async function choose(change: Parameters<typeof theming.setTheme>[0]) {
          await theming.setTheme(change);
          [chosen, onDisk] = [
            { ...chosen, ...change },
            { ...onDisk, ...change },
          ];
        }
        for (const one of [
          ...steps,
          { app: 'active' as const },
          { choose: { contrast: 'system' as const } },
        ]) {
          if ('choose' in one) {
            await choose(one.choose);
          } else if ('answerAll' in one) await answerAll();
          else if ('otherWriter' in one) {
            // No storage can guard against a write that falls between another's read and its write.
            if (storage.writes.length) continue;
            other = one.otherWriter;
            storage.disk = JSON.stringify({ ...JSON.parse(storage.disk!), other });
          } else if ('signOut' in one && one.signOut === 'reset') {
            void theming.resetPreference();
            chosen = onDisk = atLaunch = {};
          } else if ('signOut' in one) {
            // A choice whose write failed is still due, so this one takes any such along first.
            await choose({ contrast: 'system' });
            await answerAll();
            [storage.disk, onDisk, other] = [null, {}, undefined];
          } else if ('os' in one) device.setScheme(one.os);
          else if ('app' in one) device.setAppState(one.app);
          else if ('wait' in one) jest.advanceTimersByTime(one.wait);
          else {
            const calls = storage[one.calls];
            calls.splice(one.at % calls.length, 1)[0]?.[one.fails ? 'reject' : 'answer']();
          }
          await flushPromises();
          expect(theming.getState().preference).toMatchObject(chosen);
          expect(JSON.parse(storage.disk!)?.other).toBe(other);
        }
        await answerAll();
        const wanted = { mode: 'system', palette: 'default', ...atLaunch, ...chosen };
        expect(JSON.parse(storage.disk!)).toEqual({ v: 1, ...onDisk, other });
        expect(theming.getState().preference).toEqual(wanted);
        expect(theming.getState().scheme).toBe(
          wanted.mode === 'system' ? device.scheme : wanted.mode,
        );
        expect(device.override).toBe(wanted.mode === 'system' ? undefined : wanted.mode);
        jest.clearAllTimers();
      },
    ),
    { seed: 3, numRuns: 150 },
  );
  jest.useRealTimers();
});
