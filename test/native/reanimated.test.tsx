import { act, render, screen } from '@testing-library/react-native';
import { Animated as NativeAnimated, Text } from 'react-native';
import { createTheming } from 'react-native-livery';
import { useSharedTheme } from 'react-native-livery/reanimated';
import Animated, { getAnimatedStyle, useAnimatedStyle } from 'react-native-reanimated';
import { device } from '../support/device';
import { dark, definition, light, ocean } from '../support/themes';

beforeEach(() => jest.useFakeTimers());

const nextFrames = () => act(() => jest.advanceTimersByTimeAsync(50));
const background = (id = 'box') =>
  (getAnimatedStyle(screen.getByTestId(id)) as { backgroundColor: string }).backgroundColor;

function start() {
  const theming = createTheming(definition);
  const onRender = jest.fn();
  function Box({ id = 'box' }) {
    const theme = useSharedTheme(theming);
    const style = useAnimatedStyle(() => ({ backgroundColor: theme.value.colors.background }));
    onRender();
    return <Animated.View testID={id} style={style} />;
  }
  return { ...theming, Box, onRender };
}

test('a worklet follows choices, the OS and patches, and its component renders once', async () => {
  const { ThemeProvider, Box, onRender, setTheme, updateTheme } = start();
  render(<Box />, { wrapper: ThemeProvider });
  const seen = [background()];
  for (const change of [
    () => device.setScheme('dark'),
    () => setTheme({ palette: 'ocean' }),
    () => updateTheme({ colors: { background: '#123456' } }),
  ]) {
    await act(async () => change());
    await nextFrames();
    seen.push(background());
  }
  const backgrounds = [light, dark, ocean.dark].map((theme) => theme.colors.background);
  expect(seen).toEqual([...backgrounds, '#123456']);
  expect(onRender).toHaveBeenCalledTimes(1);
});

test('it gives the nearest theme, and follows a scope that changes', async () => {
  const { ThemeProvider, ThemeScope, Box, toggleTheme } = start();
  const tree = (palette: 'default' | 'ocean') => (
    <ThemeProvider>
      <Box id="outer" />
      <ThemeScope scheme="inverse" palette={palette}>
        <Box />
      </ThemeScope>
    </ThemeProvider>
  );
  render(tree('default'));
  expect(background()).toBe(dark.colors.background);
  screen.rerender(tree('ocean'));
  await nextFrames();
  expect(background()).toBe(ocean.dark.colors.background);
  await act(() => toggleTheme());
  await nextFrames();
  expect([background('outer'), background()]).toEqual([
    dark.colors.background,
    ocean.light.colors.background,
  ]);
});

test('what cannot cross to the UI thread is left out, and an unmounted hook stops', () => {
  const loop: Record<string, unknown> = { size: 2 };
  loop.self = loop;
  const extras = { icon: <Text />, fade: new NativeAnimated.Value(0), loop, steps: [1, 2] };
  const theming = createTheming({ light: { ...light, ...extras }, dark: { ...dark, ...extras } });
  let shared: { value: unknown } | undefined;
  function Probe() {
    shared = useSharedTheme(theming);
    return null;
  }
  render(<Probe />).unmount();
  theming.toggleTheme();
  expect(shared!.value).toEqual({ ...light, loop: { size: 2 }, steps: [1, 2] });
});

test('anything but an instance throws', () => {
  jest.spyOn(console, 'error').mockImplementation(() => {});
  const { getState } = createTheming(definition);
  const Probe = () => (useSharedTheme({ getState }), null);
  expect(() => render(<Probe />)).toThrow('Pass the whole result of createTheming()');
});
