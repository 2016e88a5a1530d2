import { act, render } from '@testing-library/react-native';
import { Platform } from 'react-native';
import { createTheming } from 'react-native-livery';
import { device, FOLLOW_OS } from '../../support/device';
import { flushPromises } from '../../support/manualStorage';
import { dark, definition, light } from '../../support/themes';

function start(options = {}) {
  const onChange = jest.fn();
  const theming = createTheming({ ...definition, onChange, ...options });
  const rendered: string[] = [];
  function Probe() {
    rendered.push(theming.useThemeState((state) => state.scheme));
    return null;
  }
  render(
    <theming.ThemeProvider>
      <Probe />
    </theming.ThemeProvider>,
  );
  const choose = (change: Parameters<typeof theming.setTheme>[0]) =>
    act(() => theming.setTheme(change));
  return { ...theming, onChange, rendered, choose };
}

test('starts in the scheme of the OS and follows it, telling the platform nothing', () => {
  device.boot({ scheme: 'dark' });
  const app = start();
  device.setScheme('light');
  expect(app.rendered).toEqual(['dark', 'light']);
  expect(app.onChange).toHaveBeenCalledTimes(1);
  expect(device.told).toEqual([]);
});

test('a chosen scheme is told to native alerts and pickers, and outlasts the OS', async () => {
  const app = start();
  await app.choose({ mode: 'dark' });
  device.setScheme('dark');
  device.setScheme('light');
  expect(device.told).toEqual(['dark']);
  expect(app.rendered).toEqual(['light', 'dark']);
});

test('syncPlatform: false leaves the platform alone', async () => {
  const app = start({ syncPlatform: false });
  await app.choose({ mode: 'dark' });
  await app.choose({ mode: 'system' });
  expect(device.told).toEqual([]);
  expect(app.rendered).toEqual(['light', 'dark', 'light']);
});

describe('handing control back to a dark OS', () => {
  test.each(['unspecified', 'light'])('when the platform first answers %p', async (answer) => {
    device.boot({ scheme: 'dark' });
    const app = start();
    await app.choose({ mode: 'light' });
    device.answerAfterReset = answer;
    await app.choose({ mode: 'system' });
    device.emitScheme(answer);
    device.emitScheme(null);
    expect(app.getState().scheme).toBe('light');
    device.emitScheme('dark');
    expect(app.rendered).toEqual(['dark', 'light', 'dark']);
    expect(device.told).toEqual(['light', FOLLOW_OS]);
  });

  test('when it answers rightly and sends no event, as one change', async () => {
    device.boot({ scheme: 'dark' });
    const app = start();
    await app.choose({ mode: 'light' });
    app.onChange.mockClear();
    device.answerAfterReset = 'dark';
    await app.choose({ mode: 'system' });
    expect(app.getState().scheme).toBe('dark');
    expect(app.onChange).toHaveBeenCalledTimes(1);
  });

  test('when the OS came to agree with the override, so that no event comes', async () => {
    device.boot({ scheme: 'dark' });
    const app = start();
    await app.choose({ mode: 'light' });
    device.setScheme('light');
    device.answerAfterReset = 'unspecified';
    await app.choose({ mode: 'system' });
    expect(app.rendered).toEqual(['dark', 'light']);
  });
});

describe('an override that Android loses with its activity', () => {
  const again = Platform.OS === 'android' ? ['dark', 'dark'] : ['dark'];

  test.each([true, false])('is sent again, with an event: %p', async (sendsEvent) => {
    const app = start();
    await app.choose({ mode: 'dark' });
    device.recreateActivity({ sendsEvent });
    await act(flushPromises);
    expect([device.told, app.rendered]).toEqual([again, ['light', 'dark']]);
  });

  test('is sent again when the person chooses it again', async () => {
    const app = start();
    await app.choose({ mode: 'dark' });
    await app.choose({ mode: 'dark' });
    await app.choose({ palette: 'ocean' });
    expect(device.told).toEqual(again);
  });

  test('starts no fight between two instances', async () => {
    const [first, second] = [start(), start()];
    await first.choose({ mode: 'dark' });
    await second.choose({ mode: 'light' });
    await act(flushPromises);
    expect(device.told).toEqual(['dark', 'light']);
  });
});

test('after a reload, choosing the system lifts the override that was left behind', async () => {
  await start().choose({ mode: 'dark' });
  device.reload();
  const app = start();
  expect(device.told).toEqual([]);
  await app.choose({ mode: 'system' });
  await app.choose({ mode: 'system' });
  expect([app.rendered, device.told]).toEqual([['dark', 'light'], [FOLLOW_OS]]);
});

describe('in a full-screen Modal, choosing the system', () => {
  test('follows at once if the override was chosen in it too', async () => {
    const app = start();
    device.setRootDetached(true);
    await app.choose({ mode: 'dark' });
    await app.choose({ mode: 'system' });
    expect(app.rendered).toEqual(['light', 'dark', 'light']);
  });

  test('otherwise follows when it closes', async () => {
    const app = start();
    await app.choose({ mode: 'dark' });
    device.setRootDetached(true);
    await app.choose({ mode: 'system' });
    expect(app.getState().scheme).toBe('dark');
    device.setRootDetached(false);
    expect(app.getState().scheme).toBe('light');
  });
});

describe('in the background', () => {
  test.each(['background', 'inactive'] as const)('app-switcher flips are ignored: %s', (state) => {
    const app = start();
    device.setAppState(state);
    device.emitScheme('dark');
    device.emitScheme('light');
    device.setAppState('active');
    expect(app.rendered).toEqual(['light']);
    expect(app.onChange).not.toHaveBeenCalled();
  });

  test('the getter on return outranks the last event', () => {
    const app = start();
    device.setAppState('background');
    device.emitScheme('light');
    const getter = jest.spyOn(require('react-native').Appearance, 'getColorScheme');
    getter.mockReturnValue('dark');
    device.setAppState('active');
    getter.mockRestore();
    expect(app.getState().scheme).toBe('dark');
  });

  test('a real change shows on return', () => {
    const app = start();
    device.setAppState('background');
    device.setScheme('dark');
    expect(app.getState().scheme).toBe('light');
    device.setAppState('active');
    expect(app.getState().theme).toBe(dark);
  });
});

test('follows the high-contrast setting, unless the person chose a contrast', async () => {
  device.boot({ highContrast: true });
  const app = start();
  await act(flushPromises);
  expect(app.getState().theme).toBe(definition.highContrast.light);
  device.setHighContrast(false);
  expect(app.getState().theme).toBe(light);
  await app.choose({ contrast: 'standard' });
  device.setHighContrast(true);
  expect(app.getState().contrast).toBe('standard');
});

test('a palette paints its nearest theme, and the preference is kept', async () => {
  const app = start();
  await app.choose({ palette: 'midnight', contrast: 'high' });
  expect(app.getState()).toMatchObject({
    scheme: 'dark',
    contrast: 'standard',
    preference: { mode: 'system', palette: 'midnight', contrast: 'high' },
  });
  await app.choose({ palette: 'default' });
  expect(app.getState().theme).toBe(definition.highContrast.light);
  expect(device.told).toEqual(['dark', FOLLOW_OS]);
});

test('a light-only app on a light OS never overrides the platform', () => {
  createTheming({ light });
  expect(device.told).toEqual([]);
});

describe('a dark default does not hide a light OS', () => {
  const defaultPreference = { mode: 'dark' } as const;

  test('from a stored choice that is still being read', async () => {
    const storage = { getItem: async () => 'system', setItem() {} };
    const app = start({ defaultPreference, storage });
    await act(flushPromises);
    expect([app.rendered, device.told]).toEqual([['light'], []]);
  });

  test('from a controlled provider', () => {
    const { ThemeProvider, getState } = createTheming({ light, dark, defaultPreference });
    device.answerAfterReset = 'dark';
    render(<ThemeProvider preference={{ mode: 'system' }} />);
    expect([getState().scheme, device.override]).toEqual(['light', undefined]);
  });
});
