// Tailwind and NativeWind's own compiler make the styles, and NativeWind's runtime applies them.
import { act, fireEvent, render, screen } from '@testing-library/react-native';
import { execFileSync } from 'node:child_process';
import { Platform, processColor, StyleSheet } from 'react-native';
import { registerCSS, setupAllComponents } from 'react-native-css-interop/test';
import { cssToReactNativeRuntimeOptions } from 'nativewind/dist/metro/common';
import Screen from './app/index';
import { afterPressing, atFirst } from './looks';
import { device } from './support/device';
import { TailwindProvider } from './TailwindTheme';
import { setTheme } from './theme';

function start(config: string) {
  const css = execFileSync('npx', ['tailwindcss', '-i', 'global.css', '-c', config], {
    env: { ...process.env, NATIVEWIND_OS: Platform.OS },
    encoding: 'utf8',
    stdio: 'pipe',
  });
  setupAllComponents();
  registerCSS(css, cssToReactNativeRuntimeOptions);
  render(<Screen />, { wrapper: TailwindProvider });
}

/** A colour as React Native reads it, written as a browser would. */
function asCss(color: string) {
  const argb = processColor(color);
  if (typeof argb !== 'number') return color;
  const [alpha, ...rgb] = [24, 16, 8, 0].map((shift) => (argb >>> shift) & 255);
  const list = rgb.join(', ');
  return alpha === 255 ? `rgb(${list})` : `rgba(${list}, ${+(alpha / 255).toFixed(2)})`;
}

function painted(id: string) {
  const styleOf = (part: string) =>
    StyleSheet.flatten(screen.getByTestId(`${id}-${part}`).props.style);
  const backgrounds = ['page', 'solid', 'half', 'chart', 'variant'].map((part) => [
    part,
    asCss(styleOf(part).backgroundColor),
  ]);
  return {
    ...Object.fromEntries(backgrounds),
    label: asCss(styleOf('label').color),
    // A browser computes a negative radius as 0.
    radius: Math.max(0, styleOf('solid').borderRadius),
  };
}
const wholeScreen = () => ({
  root: painted('root'),
  inverse: painted('inverse'),
  twice: painted('twice'),
});

afterEach(() =>
  act(() => setTheme({ mode: 'system', palette: 'default', settings: { square: false } })),
);

test('classes follow the scheme, the palette, a setting and scopes', async () => {
  start('tailwind.config.js');
  expect(wholeScreen()).toEqual(atFirst);
  const first = screen.getByTestId('twice-page');
  for (const [name, expected] of Object.entries(afterPressing)) {
    await act(async () => fireEvent.press(screen.getByText(name)));
    expect(wholeScreen()).toEqual(expected);
  }
  // Nothing was mounted anew, and the provider and scopes added no view.
  expect(screen.getByTestId('twice-page')).toBe(first);
  expect(screen.toJSON().children.map(({ props }) => props.testID ?? props.role)).toEqual([
    'root-page',
    'inverse-page',
    'twice-page',
    'button',
    'button',
    'button',
  ]);
});

test("with darkMode: 'class', dark: follows the app and ignores scopes", async () => {
  start('class.config.js');
  await act(() => setTheme({ mode: 'dark' }));
  device.emitScheme(device.override);
  const { root, inverse } = afterPressing.Dark;
  expect(wholeScreen()).toEqual({
    root,
    inverse: { ...inverse, variant: root.variant },
    twice: root,
  });
});
