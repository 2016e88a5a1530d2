import { act, renderHook } from '@testing-library/react-native';
import fc from 'fast-check';
import type { ReactNode } from 'react';
import { processColor } from 'react-native';
import { createTheming } from 'react-native-livery';
import { useCssVariables, type CssVariablesOptions } from 'react-native-livery/bridges';

function variablesOf(
  light: object,
  options?: CssVariablesOptions,
  cssVariables?: CssVariablesOptions,
) {
  const { ThemeProvider } = createTheming({ light, cssVariables });
  const { result, unmount } = renderHook(() => useCssVariables(options), {
    wrapper: ThemeProvider,
  });
  unmount();
  return result.current;
}

afterEach(() => jest.restoreAllMocks());

test('it names each string and number, with its unit', () => {
  const theme = {
    colors: { onPrimary: '#fff' },
    gap: 8,
    opacity: 0.5,
    duration: 200,
    isRound: true,
  };
  expect(variablesOf(theme)).toEqual({
    '--colors-on-primary': '#fff',
    '--gap': '8px',
    '--opacity': 0.5,
    '--duration': '200ms',
  });
});

test('channels adds the short names, which give way to a full name', () => {
  const theme = {
    ring: 2,
    colors: { chart1: '#f00', card: { DEFAULT: '#00f' }, ring: '#000', gap: '#000' },
    gap: 8,
  };
  expect(variablesOf(theme, { channels: 'rgb' })).toMatchObject({
    '--colors-chart1': '255 0 0',
    '--chart-1': '255 0 0',
    '--card': '0 0 255',
    '--ring': '2px',
    '--gap': '8px',
  });
});

test("options default to the instance's, one by one", () => {
  const theme = { colors: { text: '#f00' } };
  const published = { prefix: 'app', channels: 'hsl' } as const;
  expect(variablesOf(theme, undefined, published)).toEqual({
    '--app-colors-text': '0 100% 50%',
    '--app-text': '0 100% 50%',
  });
  expect(variablesOf(theme, { channels: 'rgb' }, published)['--app-text']).toBe('255 0 0');
});

test.each([
  ['#0A7EA4', '194.8 88.5% 34.1%', '10 126 164'],
  ['#f008', '0 100% 50% / 0.533', '255 0 0 / 0.533'],
  ['#ff0000ff', '0 100% 50%', '255 0 0'],
  ['rgba(255, 255, 255, .1)', '0 0% 100% / 0.1', '255 255 255 / 0.1'],
  ['rgb(100% 0% 0% / 50%)', '0 100% 50% / 0.5', '255 0 0 / 0.5'],
  ['hsl(0 84.2% 60.2%)', '0 84.2% 60.2%', '239 68 68'],
  ['hsla(-120deg, 100%, 50%, 1)', '240 100% 50%', '0 0 255'],
  ['white', '0 0% 100%', '255 255 255'],
  ['transparent', '0 0% 0% / 0', '0 0 0 / 0'],
  ['0 0% 9%', '0 0% 9%', '0 0% 9%'],
])('%s is %s, or %s', (tint, hsl, rgb) => {
  expect(variablesOf({ tint }, { channels: 'hsl' })).toEqual({ '--tint': hsl });
  expect(variablesOf({ tint }, { channels: 'rgb' })).toEqual({ '--tint': rgb });
});

test.each(['hsl', 'rgb'] as const)(
  'React Native reads %s channels as the same colour',
  (channels) => {
    const colors = fc
      .sample(fc.noBias(fc.nat(0xffffff)), 2000)
      .map((n) => `#${n.toString(16).padStart(6, '0')}`);
    const variables = variablesOf({ ...colors }, { channels });
    const changed = colors.filter(
      (hex, i) => processColor(`${channels}(${variables[`--${i}`]})`) !== processColor(hex),
    );
    expect(changed).toEqual([]);
  },
);

test('a colour that cannot be split stays whole, with one warning', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const theme = { glow: 'oklch(0.7 0.1 200)', colors: { text: 'tomato' }, font: 'Inter' };
  variablesOf(theme, { channels: 'hsl' });
  expect(variablesOf(theme, { channels: 'hsl' })).toMatchObject({
    '--text': 'tomato',
    '--font': 'Inter',
  });
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/--glow is "oklch\(0.7 0.1 200\)".*hex, rgb\(\) or hsl\(\)/)],
    [expect.stringContaining('--colors-text is "tomato"')],
  ]);
});

test('a token cannot end its declaration in an inline style', () => {
  expect(variablesOf({ font: 'a;top:0' })).toEqual({ '--font': 'a\\3b top:0' });
});

test.each([
  [{ channels: 'oklch' }, 'unknown channels "oklch". Use one of "hsl", "rgb".'],
  [{ channel: 'hsl' }, 'option "channel". Use one of "channels", "prefix".'],
  ['hsl', 'got "hsl". Pass { channels, prefix }'],
])('%j is refused', (options, message) => {
  jest.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => variablesOf({ gap: 1 }, options as CssVariablesOptions)).toThrow(message);
});

test('it follows the nearest scope, and is the same object until a value changes', async () => {
  const { ThemeProvider, ThemeScope, setTheme } = createTheming({
    light: { ink: '#000' },
    dark: { ink: '#fff' },
  });
  const wrapper = ({ children }: { children: ReactNode }) => (
    <ThemeProvider>
      <ThemeScope scheme="inverse">{children}</ThemeScope>
    </ThemeProvider>
  );
  const { result, rerender } = renderHook(() => useCssVariables({ channels: 'rgb' }), { wrapper });
  const first = result.current;
  expect(first).toEqual({ '--ink': '255 255 255' });
  rerender({});
  expect(result.current).toBe(first);
  await act(() => setTheme({ mode: 'dark' }));
  expect(result.current).toEqual({ '--ink': '0 0 0' });
});
