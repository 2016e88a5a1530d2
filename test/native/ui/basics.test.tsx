import { act, fireEvent, render, screen, userEvent } from '@testing-library/react-native';
import { createRef, type ElementType } from 'react';
import * as Native from 'react-native';
import { followSun } from 'react-native-livery/sun';
import * as ui from 'react-native-livery/ui';
import { definition, midnight, ocean } from '../../support/themes';
import { dark, expectFailure, flat, hosts, light, show, styleOf } from './support';

const { Button, Card, Image, Screen, StatusBar, Switch, Text, TextInput, ThemePicker } = ui;

test.each([
  'Text',
  'View',
  'Screen',
  'Card',
  'Button',
  'Switch',
  'TextInput',
  'Image',
  'Slider',
  'ThemePicker',
] as const)('%s passes on its props and ref, and takes defaults from the theme', (name) => {
  const Component = ui[name] as ElementType;
  const ref = createRef<{ props: object }>();
  const defaults = { testID: 'default', nativeID: 'default', style: { margin: 1, top: 1 } };
  show(<Component ref={ref} nativeID="given" testID={undefined} style={{ top: 2 }} />, {
    light: { components: { [name]: defaults } },
  });
  const host = screen.getByTestId('default');
  expect(host.props.nativeID).toBe('given');
  expect(flat(host)).toMatchObject({ margin: 1, top: 2 });
  expect(ref.current!.props).toMatchObject({ nativeID: 'given' });
});

test('the three cards differ', () => {
  const variants = ['elevated', 'filled', 'outlined'] as const;
  render(
    <>
      {variants.map((variant) => (
        <Card key={variant} variant={variant} testID={variant} />
      ))}
    </>,
  );
  expect(variants.map((variant) => flat(screen.getByTestId(variant)))).toMatchObject([
    { backgroundColor: light.colors.surfaceContainerLow, ...light.elevation.level1 },
    { backgroundColor: light.colors.surfaceContainerHighest },
    { borderWidth: 1, borderColor: light.colors.outlineVariant },
  ]);
});

test('Screen fills the window, keeps to the safe area and can scroll', () => {
  show(
    <Screen scroll edges={['top']} testID="list">
      <Text>content</Text>
    </Screen>,
  );
  const [frame] = hosts();
  expect(frame!.type).toBe('RNCSafeAreaView');
  expect(frame!.props.edges).toMatchObject({ top: 'additive', bottom: 'off' });
  expect(flat(frame!)).toEqual({ flex: 1, backgroundColor: light.colors.background });
  expect(screen.getByTestId('list').type).toBe('RCTScrollView');
});

describe('Button', () => {
  test('is a 48-point button that takes presses, unless it is loading or disabled', async () => {
    const onPress = jest.fn();
    show(
      <>
        <Button onPress={onPress}>Go</Button>
        <Button onPress={onPress} loading title="Wait" />
        <Button onPress={onPress} disabled>
          No
        </Button>
      </>,
    );
    for (const button of screen.getAllByRole('button')) await userEvent.press(button);
    expect(onPress).toHaveBeenCalledTimes(1);
    expect(flat(screen.getByRole('button', { name: 'Go' }))).toMatchObject({
      minHeight: 48,
      minWidth: 48,
      backgroundColor: light.colors.primary,
    });
    expect(styleOf('Go').color).toBe(light.colors.onPrimary);
    expect(screen.getByRole('button', { name: 'Wait' })).toBeBusy();
    expect(screen.getByRole('button', { name: 'No' })).toBeDisabled();
  });

  test('shows a ring while it has the focus, and keeps a style function', () => {
    show(<Button style={({ pressed }) => ({ top: pressed ? 1 : 2 })}>Go</Button>);
    fireEvent(screen.getByRole('button'), 'focus');
    expect(flat(screen.getByRole('button'))).toMatchObject({ outlineWidth: 3, top: 2 });
    fireEvent(screen.getByRole('button'), 'blur');
    expect(flat(screen.getByRole('button')).outlineWidth).toBeUndefined();
  });

  test('draws an icon from a name, a function or an element', () => {
    const draw = (name: string, { size, color }: { size: number; color: string }) => (
      <Native.Text style={{ fontSize: size, color }}>{name}</Native.Text>
    );
    show(
      <>
        <Button icon="star">A</Button>
        <Button variant="tonal" icon={(icon) => draw('moon', icon)} />
        <Button variant="text" icon={<Text>sun</Text>} />
      </>,
      { iconResolver: draw },
    );
    expect(styleOf('star')).toEqual({ fontSize: 20, color: light.colors.onPrimary });
    expect(styleOf('moon')).toEqual({ fontSize: 24, color: light.colors.onSecondaryContainer });
    expect(styleOf('sun').color).toBe(light.colors.primary);
  });

  test('explains bad input', () => {
    expectFailure(<Button icon="star" />, /"star".*iconResolver/);
    expectFailure(<Button variant={'ghost' as never} />, /"ghost".*"filled", "tonal"/);
    expectFailure(<Button shape={'square' as never} />, /"square".*"pill", "rounded"/);
  });

  test('works in a theme of native colours', () => {
    const primary = Native.PlatformColor('systemBlue');
    const colors = { primary, text: Native.PlatformColor('label') };
    show(
      <>
        <Button testID="on" />
        <Button disabled />
        <TextInput />
        <ui.Slider step={0.5} />
      </>,
      { light: { colors } },
    );
    expect(flat(screen.getByTestId('on')).backgroundColor).toEqual(primary);
  });
});

test("Switch is the platform's, in the theme's colours", async () => {
  const onValueChange = jest.fn();
  const { choose } = show(<Switch aria-label="Wi-Fi" value onValueChange={onValueChange} />);
  await choose({ mode: 'dark' });
  const control = screen.getByLabelText('Wi-Fi');
  expect(control.props.accessibilityRole).toBe('switch');
  const { trackColor, thumbColor } = screen.UNSAFE_getByType(Native.Switch).props;
  expect(Native.Platform.OS === 'ios' ? trackColor.true : thumbColor).toBe(dark.colors.primary);
  fireEvent(control, 'change', { nativeEvent: { value: false } });
  expect(onValueChange).toHaveBeenCalledWith(false);
});

test('TextInput has a name, an error, and a themed placeholder, cursor and keyboard', async () => {
  const onFocus = jest.fn();
  const { choose } = show(<TextInput label="Name" onFocus={onFocus} />);
  await choose({ mode: 'dark' });
  const field = () => screen.getByLabelText('Name');
  expect(field().props).toMatchObject({
    keyboardAppearance: 'dark',
    cursorColor: dark.colors.primary,
    placeholderTextColor: dark.colors.onSurfaceVariant,
  });
  fireEvent(field(), 'focus');
  expect(onFocus).toHaveBeenCalledTimes(1);
  expect(flat(field())).toMatchObject({ borderWidth: 2, borderColor: dark.colors.primary });

  screen.rerender(<TextInput label="Name" error="Too short" />);
  expect(flat(field()).borderColor).toBe(dark.colors.error);
  expect(screen.getByRole('alert')).toHaveTextContent('Too short');
  const announced = jest.mocked(Native.AccessibilityInfo.announceForAccessibility).mock.calls;
  expect(announced).toEqual(Native.Platform.OS === 'ios' ? [['Too short']] : []);
  screen.rerender(<TextInput label="Name" disabled />);
  expect(field()).toBeDisabled();
});

test.each([
  [{}, 1],
  [{ disabled: true }, 0],
  [{ readOnly: true }, 0],
])("with %j, a press on a TextInput's label focuses it %i times", (props, times) => {
  const ref = createRef<Native.TextInput>();
  show(<TextInput label="Name" ref={ref} {...props} />);
  const focus = jest.spyOn(ref.current!, 'focus').mockClear();
  fireEvent.press(screen.getByText('Name', { includeHiddenElements: true }));
  expect(focus).toHaveBeenCalledTimes(times);
});

test('Image picks the nearest source for the look', async () => {
  const source = {
    light: { uri: 'day' },
    dark: { uri: 'night' },
    palettes: { ocean: { uri: 'sea' }, midnight: { light: { uri: 'stars' } } },
  };
  const { choose } = show(<Image testID="image" source={source} />, definition);
  const shown = [screen.getByTestId('image').props.source.uri];
  for (const change of [{ mode: 'dark' }, { palette: 'ocean' }, { palette: 'midnight' }]) {
    await choose(change);
    shown.push(screen.getByTestId('image').props.source.uri);
  }
  expect(shown).toEqual(['day', 'night', 'sea', 'stars']);
  expectFailure(<Image source={{ light: 1, ocean: 2 } as never} />, /"ocean".*"palettes"/);
});

test('StatusBar follows the look, and a dark theme that is registered as light', async () => {
  const barStyle = () => screen.UNSAFE_getByType(Native.StatusBar).props.barStyle;
  const { choose } = show(<StatusBar />);
  expect(barStyle()).toBe('dark-content');
  await choose({ mode: 'dark' });
  expect(barStyle()).toBe('light-content');
  show(<StatusBar />, { light: midnight.dark });
  expect(barStyle()).toBe('light-content');
});

describe('ThemePicker', () => {
  const options = () =>
    screen.queryAllByRole('radio').map((radio) => radio.findByType(Native.Text).props.children);

  test('shows only the choices that the instance has', () => {
    const { registerPalette } = show(<ThemePicker />, { light: ocean.light });
    expect(options()).toEqual([]);
    act(() => void registerPalette('deepSea', ocean as never));
    expect(options()).toEqual(['System', 'Light', 'Dark', 'Default', 'Deep Sea']);
    show(<ThemePicker />, { sun: followSun() });
    expect(options()).toEqual([
      'System',
      'Light',
      'Dark',
      'Follow the sun',
      'System',
      'Standard',
      'High',
    ]);
  });

  test('is translated, makes the choice and marks it', async () => {
    const labels = {
      mode: 'Darstellung',
      modes: { dark: 'Dunkel' },
      palettes: { ocean: 'Meer' },
      contrasts: { high: 'Hoch' },
    };
    const { getState } = show(<ThemePicker labels={labels} />, definition);
    expect(screen.getByText('Darstellung')).toBeOnTheScreen();
    for (const name of ['Dunkel', 'Meer', 'Hoch']) {
      await userEvent.press(screen.getByRole('radio', { name }));
      expect(screen.getByRole('radio', { name })).toBeChecked();
    }
    expect(getState().preference).toEqual({ mode: 'dark', palette: 'ocean', contrast: 'high' });
    expect(screen.getAllByRole('radio', { checked: true })).toHaveLength(3);
  });
});
