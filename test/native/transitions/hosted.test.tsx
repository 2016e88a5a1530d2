/** @jest-environment ./test/support/skiaEnvironment.js */
import { createApp, takeSnapshot, until } from './stage';
import { fireEvent, screen } from '@testing-library/react-native';
import { createRef } from 'react';
import { Platform, StyleSheet, View, type TextInput as NativeTextInput } from 'react-native';
import { fade, TransitionHost } from 'react-native-livery/transitions';
import { TextInput } from 'react-native-livery/ui';

/** Has `measure` answer as Fabric does for the hosts in these places when they are not displayed. */
function hide(...places: number[]) {
  const views = screen.UNSAFE_getAllByType(View).filter(({ props }) => props.collapsable === false);
  for (const place of places) {
    views[place]!.instance.measure = (answer: (...box: number[]) => void) =>
      answer(0, 0, 0, 0, 0, 0);
  }
  return views.map(({ instance }) => instance);
}

test('under a host that is hidden but has kept its size, a switch is instant', async () => {
  const app = await createApp({ transition: fade() }).mount();
  hide(0);
  app.toggle();
  expect(app.scheme()).toBe('dark');
  expect(takeSnapshot).not.toHaveBeenCalled();
  expect(app.onError).not.toHaveBeenCalled();
});

test('a hidden host leaves the transition to one that is in sight', async () => {
  const app = await createApp({ transition: fade() }).mount(<TransitionHost />);
  const [outer] = hide(1);
  app.toggle();
  await until(() => app.log.length === 3);
  expect(takeSnapshot.mock.calls.map(([view]) => view.current === outer)).toEqual([true]);
});

test('under a transition nothing is deferred, so no screen is old when the picture lifts', async () => {
  const app = createApp({ transition: fade() });
  const Scheme = () => <View testID={app.useThemeState((state) => state.scheme)} />;
  await app.mount(
    [1, 2, 3, 4].map((key) => (
      <app.ThemeScope key={key} defer>
        <Scheme />
      </app.ThemeScope>
    )),
  );
  app.toggle();
  await until(() => app.scheme() === 'dark');
  expect(screen.getAllByTestId('dark')).toHaveLength(4);
  await until(() => app.log.length === 3);
});

test("a field has no padding or border of its own on Android, where Skia's picture would shift it", async () => {
  const ref = createRef<NativeTextInput>();
  await createApp().mount(
    <TextInput ref={ref} testID="field" style={{ paddingLeft: 30, fontSize: 20 }} />,
  );
  const field = screen.getByTestId('field');
  const own = StyleSheet.flatten(field.props.style);
  const box = { paddingLeft: 30, borderWidth: 1, minHeight: 56 };
  expect(own.fontSize).toBe(20);
  if (Platform.OS === 'ios') return expect(own).toMatchObject(box);

  expect(Object.entries(own).filter(([name]) => /^(padding|border)/.test(name))).toEqual([
    ['padding', 0],
  ]);
  const frame = screen.UNSAFE_getAllByType(View).find(({ props }) => props.focusable === false)!;
  expect(frame.props.style).toMatchObject(box);
  fireEvent.press(frame);
  expect(ref.current!.focus).toHaveBeenCalledTimes(1);
});
