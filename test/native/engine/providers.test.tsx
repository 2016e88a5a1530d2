import { act, render, screen } from '@testing-library/react-native';
import fc from 'fast-check';
import { createTheming, type Preference } from 'react-native-livery';
import { device } from '../../support/device';
import { flushPromises, manualStorage } from '../../support/manualStorage';
import { definition } from '../../support/themes';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test('once a controlled provider inside has gone, the outer one is in charge again', async () => {
  const { ThemeProvider, getState, setTheme } = createTheming(definition);
  const heard = jest.fn();
  const app = (hasInner: boolean) => (
    <ThemeProvider onPreferenceChange={heard} initialPreference={{ contrast: 'high' }}>
      {hasInner && <ThemeProvider preference={{ mode: 'dark' }} />}
    </ThemeProvider>
  );
  render(app(false));
  screen.rerender(app(true));
  expect(getState().scheme).toBe('dark');
  screen.rerender(app(false));
  await act(async () => void (await jest.advanceTimersByTimeAsync(100)));
  expect(getState().scheme).toBe('light');
  await act(() => setTheme({ palette: 'ocean' }));
  expect(heard.mock.calls).toEqual([[{ mode: 'system', palette: 'ocean', contrast: 'high' }]]);
});

describe('a dark default, under a provider that says system, on a light OS', () => {
  function start() {
    const schemes: string[] = [];
    const { ThemeProvider } = createTheming({
      ...definition,
      defaultPreference: { mode: 'dark' },
      onChange: ({ scheme }) => schemes.push(scheme),
    });
    render(<ThemeProvider preference={{ mode: 'system' }} />);
    return schemes;
  }

  test("reports no change to dark when the launch's override echoes late", () => {
    const schemes = start();
    device.emitScheme('dark');
    device.emitScheme('light');
    act(() => jest.advanceTimersByTime(2000));
    expect(schemes).toEqual(['light']);
  });

  test('still follows an OS that really turns dark', () => {
    const schemes = start();
    device.setScheme('dark');
    act(() => jest.advanceTimersByTime(2000));
    expect(schemes).toEqual(['light', 'dark']);
  });
});

test('in any order of providers, choices, OS events and answers, it agrees with a model', async () => {
  type Change = Partial<Preference<'default' | 'ocean'>>;
  const change = fc.record(
    {
      mode: fc.constantFrom('system', 'light', 'dark'),
      palette: fc.constantFrom('default', 'ocean'),
      contrast: fc.constantFrom('system', 'standard', 'high'),
    },
    { requiredKeys: [] },
  ) as fc.Arbitrary<Change>;
  const step = fc.oneof(
    fc.record({ choose: change }),
    fc.record({ mount: fc.option(change, { nil: undefined }) }),
    fc.record({ unmount: fc.nat() }),
    fc.record({ os: fc.constantFrom('light' as const, 'dark' as const) }),
    fc.record({ calls: fc.constantFrom('reads' as const, 'writes' as const) }),
  );
  const defaults = { mode: 'system', palette: 'default', contrast: 'system' };

  async function check(
    stored: Change,
    steps: (typeof step extends fc.Arbitrary<infer One> ? One : never)[],
  ) {
    device.boot();
    const storage = manualStorage(JSON.stringify({ v: 1, ...stored }));
    const theming = createTheming({ ...definition, storage, onError() {} });
    let heard: number[] = [];
    // The model: the newest controlled provider decides, and with none, storage and the choices do.
    let inner: { key: number; preference?: Change }[] = [];
    let [answered, chosen] = [{}, {}];
    const owner = () => inner.findLast(({ preference }) => preference);
    const hear = (key: number) => (preference: Change) => {
      heard.push(key);
      if (owner()?.key === key) owner()!.preference = preference;
    };
    const app = () => (
      <>
        {[{ key: -1 }, ...inner].map(({ key, ...props }) => (
          <theming.ThemeProvider key={key} {...props} onPreferenceChange={hear(key)} />
        ))}
      </>
    );
    render(app());
    for (const [key, one] of steps.entries()) {
      if ('choose' in one) {
        heard = [];
        await act(() => theming.setTheme(one.choose));
        expect(heard).toEqual(owner() ? [owner()!.key] : [-1, ...inner.map(({ key }) => key)]);
        if (!owner()) chosen = { ...chosen, ...one.choose };
      } else if ('mount' in one) inner.push({ key, preference: one.mount });
      else if ('unmount' in one) inner = inner.filter((_, i) => i !== one.unmount % inner.length);
      else if ('os' in one) device.setScheme(one.os);
      else {
        const call = storage[one.calls].shift();
        if (call && one.calls === 'reads') answered = stored;
        call?.answer();
      }
      await act(flushPromises);
      screen.rerender(app());
      await act(async () => void (await jest.advanceTimersByTimeAsync(2000)));
      const wanted = { ...defaults, ...(owner()?.preference ?? { ...answered, ...chosen }) };
      expect(theming.getState()).toMatchObject({
        preference: wanted,
        scheme: wanted.mode === 'system' ? device.scheme : wanted.mode,
      });
    }
    for (let call; (call = storage.reads.pop() ?? storage.writes.pop()); await act(flushPromises)) {
      call.answer();
    }
    expect(JSON.parse(storage.disk!)).toEqual({ v: 1, ...stored, ...chosen });
    screen.unmount();
    jest.clearAllTimers();
  }
  await fc.assert(fc.asyncProperty(change, fc.array(step, { maxLength: 20, size: 'max' }), check), {
    seed: 12,
    numRuns: 80,
  });
});
