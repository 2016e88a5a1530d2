import { act, fireEvent, screen } from '@testing-library/react-native';
import { Activity, createRef, StrictMode } from 'react';
import { Pressable, View, type ViewProps } from 'react-native';
import { propsOf, start, styleOf } from './support';

/** Calls a handler that `Pressable` was given. Real touches and pointers are in the other projects. */
const send = (name: string, event?: object) =>
  act(() =>
    screen.UNSAFE_getByType((Pressable as never as { type: never }).type).props[name](event),
  );

test('states outrank variants and compounds, in their order, and the caller outranks them', () => {
  const { styled, show } = start();
  const Chip = styled(Pressable, () => ({
    pressed: { right: 3, bottom: 3, width: 3 },
    focused: { left: 2, right: 2 },
    hovered: { top: 1, left: 1 },
    disabled: { top: 4 },
    variants: { on: { true: { top: 0, pressed: { width: 5 } } } },
    compoundVariants: [{ on: true, style: { left: 0, hovered: { height: 6 } } }],
  }));
  const { rerender } = show(<Chip testID="it" on style={{ bottom: 9 }} />);
  expect(styleOf()).toEqual({ top: 0, left: 0, bottom: 9 });
  for (const name of ['onPressIn', 'onFocus', 'onHoverIn']) send(name);
  expect(styleOf()).toEqual({ top: 1, left: 2, right: 3, bottom: 9, width: 5, height: 6 });
  rerender(<Chip testID="it" on disabled />);
  expect(styleOf()).toEqual({ top: 4, left: 0 });
  rerender(<Chip testID="it" on />);
  expect(styleOf()).toEqual({ top: 0, left: 0 });
});

test('a press renders only the elements that have a style for it', () => {
  const { styled, show } = start();
  const rendered: string[] = [];
  const Counted = (props: ViewProps) => (rendered.push(props.testID!), (<View {...props} />));
  const Chip = styled(Pressable, () => ({ hovered: { opacity: 0.5 } }));
  const Pressed = styled(Counted, () => ({ pressed: { opacity: 0.5 } }));
  const Hovered = styled(Counted, () => ({ hovered: { opacity: 0.5 } }));
  const Plain = styled(Counted, () => ({ opacity: 1 }));
  show(
    <Chip testID="it" ref={createRef()}>
      <Plain testID="plain">
        <Pressed testID="pressed" />
      </Plain>
      <Hovered testID="hovered" />
    </Chip>,
  );
  const before = propsOf();
  rendered.length = 0;
  send('onPressIn');
  expect(rendered).toEqual(['pressed']);
  expect(styleOf('pressed')).toEqual({ opacity: 0.5 });
  expect(propsOf()).toBe(before);
});

test("the caller's handlers, style function and children function still work", () => {
  const { styled, show } = start();
  const Chip = styled(Pressable, () => ({ top: 1, left: 1 }));
  const onHoverIn = jest.fn();
  show(
    <Chip
      testID="it"
      testOnly_pressed
      onHoverIn={onHoverIn}
      style={({ pressed }) => pressed && { left: 2 }}
    >
      {({ pressed }) => pressed && <View testID="child" />}
    </Chip>,
  );
  send('onHoverIn', { type: 'hover' });
  expect(onHoverIn.mock.calls).toEqual([[{ type: 'hover' }]]);
  expect(styleOf()).toEqual({ top: 1, left: 2 });
  expect(screen.getByTestId('child')).toBeTruthy();
});

test('an input has a focus of its own, and follows the Pressable around it for the rest', () => {
  const { styled, show, TextInput } = start();
  const Frame = styled(Pressable, () => ({ focused: { top: 1 } }));
  const Field = styled(TextInput, () => ({ focused: { top: 2 }, hovered: { left: 2 } }));
  const onBlur = jest.fn();
  show(
    <StrictMode>
      <Frame testID="frame">
        <Field testID="it" onBlur={onBlur} />
      </Frame>
    </StrictMode>,
  );
  fireEvent(screen.getByTestId('it'), 'focus');
  send('onFocus', { target: 'input', currentTarget: 'frame' });
  send('onHoverIn');
  expect([styleOf('frame'), styleOf()]).toEqual([{}, { color: 'black', top: 2, left: 2 }]);
  fireEvent(screen.getByTestId('it'), 'blur');
  expect(styleOf()).toEqual({ color: 'black', left: 2 });
  expect(onBlur).toHaveBeenCalledTimes(1);
});

test('a screen that was hidden under the pointer comes back at rest', () => {
  const { styled, show } = start();
  const Chip = styled(Pressable, () => ({ hovered: { top: 1 }, pressed: { left: 1 } }));
  const page = (mode: 'visible' | 'hidden') => (
    <Activity mode={mode}>
      <Chip testID="it" />
    </Activity>
  );
  const { rerender } = show(page('visible'));
  send('onHoverIn');
  send('onPressIn');
  rerender(page('hidden'));
  rerender(page('visible'));
  expect(styleOf()).toEqual({});
});
