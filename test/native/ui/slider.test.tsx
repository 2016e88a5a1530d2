import { act, fireEvent, render, screen } from '@testing-library/react-native';
import fc from 'fast-check';
import { useState } from 'react';
import { I18nManager } from 'react-native';
import { createTheming } from 'react-native-livery';
import { Slider, type SliderProps } from 'react-native-livery/ui';
import { flat, hosts, light, show } from './support';

/** The slider lies 50 points into the page, and its handles travel 200 points from 12 inside it. */
const [LEFT, INSET, TRAVEL] = [50, 12, 200];
const layout = (x: number, width: number) => ({ nativeEvent: { layout: { x, width } } });
const touchAt = (place: number, pageY = 0) => ({
  nativeEvent: { pageX: LEFT + INSET + place * TRAVEL, locationX: INSET + place * TRAVEL, pageY },
});

const outer = () => hosts().find(({ props }) => props.onMoveShouldSetResponder)!.props;
const inner = () => hosts().find(({ props }) => props.onStartShouldSetResponder)!.props;

/** One finger, negotiated between the slider's two views as React Native's responder system does. */
function finger(place: number) {
  let responder = inner().onStartShouldSetResponder() ? inner : undefined;
  let blocksNativeScroll = false;
  const send = (name: string, event?: object) => act(() => void responder?.()[name](event));
  send('onResponderGrant', touchAt(place));
  const self = {
    blocksNativeScroll: () => blocksNativeScroll,
    moveTo(to: number, pageY = 0) {
      if (responder === inner && outer().onMoveShouldSetResponder()) {
        blocksNativeScroll = outer().onResponderGrant() === true;
        if (inner().onResponderTerminationRequest()) {
          send('onResponderTerminate');
          responder = outer;
        }
      }
      send('onResponderMove', touchAt(to, pageY));
      return self;
    },
    wouldYield: (): boolean => responder!().onResponderTerminationRequest(),
    lift: () => send('onResponderRelease'),
    lose: () => send('onResponderTerminate'),
  };
  return self;
}

function slider(props: SliderProps<number | [number, number]> = {}) {
  const changes: unknown[] = [];
  const completions: unknown[] = [];
  show(
    <Slider
      onValueChange={(value) => changes.push(value)}
      onSlidingComplete={(value) => completions.push(value)}
      {...props}
    />,
  );
  act(() => outer().onLayout(layout(0, TRAVEL + 2 * INSET)));
  return { changes, completions };
}

const handles = () => screen.getAllByRole('adjustable');
const said = () => handles().map(({ props }) => props.accessibilityValue.text);
const swipe = (actionName: string, index = 0) =>
  fireEvent(handles()[index]!, 'accessibilityAction', { nativeEvent: { actionName } });
const press = (key: string) =>
  fireEvent(handles()[0]!, 'keyDown', { nativeEvent: { key }, preventDefault() {} });
const label = (text: string) => screen.queryByText(text, { includeHiddenElements: true });
const styles = () => hosts().map((host) => flat(host) ?? {});
const dots = () => styles().filter(({ width, height }) => width === 4 && height === 4);
const isPressed = () => styles().some(({ width, height }) => width === 2 && height === 44);

test('onSlidingStart comes once for each touch, before any change, and never for a key', () => {
  const events: unknown[] = [];
  const note = (name: string) => (value: unknown) => events.push([name, value]);
  slider({
    defaultValue: [0.2, 0.9],
    step: 0.1,
    onSlidingStart: note('start'),
    onValueChange: note('change'),
    onSlidingComplete: note('complete'),
  });
  finger(0.2).moveTo(0.3).moveTo(0.4).lift();
  finger(0.6).lose();
  press('Home');
  expect(events).toEqual([
    ['start', [0.2, 0.9]],
    ['change', [0.3, 0.9]],
    ['change', [0.4, 0.9]],
    ['complete', [0.4, 0.9]],
    ['start', [0.4, 0.9]],
    ['complete', [0.4, 0.9]],
    ['change', [0, 0.9]],
    ['complete', [0, 0.9]],
  ]);
});

test('from 0 to 1 in steps of 0.1, the third stop is exactly 0.3', () => {
  const { changes } = slider({ step: 0.1 });
  for (let i = 0; i < 3; i++) swipe('increment');
  finger(0.71).lift();
  finger(0.31).lift();
  expect(changes).toEqual([0.1, 0.2, 0.3, 0.7, 0.3]);
});

test('from 0 to 10 in steps of 3, the end is 10, and the stop before it 9', () => {
  const { completions } = slider({ maximumValue: 10, step: 3 });
  finger(0).moveTo(0.5).moveTo(1.4).lift();
  swipe('decrement');
  swipe('increment');
  expect(completions).toEqual([10, 9, 10]);
});

test.each(['I18nManager', 'a direction style'])(
  'mirrored by %s, drags and arrows follow',
  (cause) => {
    const isRTL = jest.replaceProperty(I18nManager, 'isRTL', cause === 'I18nManager');
    const { completions } = slider({ step: 0.1 });
    isRTL.restore();
    if (cause !== 'I18nManager') {
      const probe = hosts().find((host) => flat(host)?.start === 0)!;
      act(() => probe.props.onLayout(layout(223, 1)));
    }
    finger(1).moveTo(0.9).moveTo(0.8).lift();
    press('ArrowLeft');
    press('ArrowRight');
    press('ArrowUp');
    expect(completions).toEqual([0.2, 0.3, 0.2, 0.3]);
  },
);

describe('in a ScrollView', () => {
  test('a scroll that starts on the track changes nothing, and completes once', () => {
    const { changes, completions } = slider({ defaultValue: 0.5 });
    const touch = finger(0.9).moveTo(0.93, 30).moveTo(0.95, 60);
    expect([isPressed(), touch.wouldYield(), touch.blocksNativeScroll()]).toEqual([
      true,
      true,
      false,
    ]);
    touch.lose();
    touch.lift();
    expect([changes, completions, isPressed()]).toEqual([[], [0.5], false]);
  });

  test('a drag holds on, and completes once if it is taken anyway', () => {
    const { completions } = slider({ defaultValue: 0.5 });
    const touch = finger(0.5).moveTo(0.6).moveTo(0.75, 90);
    expect([touch.wouldYield(), touch.blocksNativeScroll(), completions]).toEqual([
      false,
      true,
      [],
    ]);
    touch.lose();
    expect([completions, isPressed()]).toEqual([[0.75], false]);
  });
});

test("a screen reader's increment calls both handlers, and hears integers and the real value", () => {
  const { changes, completions } = slider({
    defaultValue: 0.333,
    'aria-label': 'Gain',
    formatValueLabel: (value) => `${value} dB`,
  });
  swipe('increment');
  expect([changes, completions]).toEqual([[0.383], [0.383]]);
  const { props } = screen.getByRole('adjustable', { name: 'Gain' });
  expect(props.accessibilityValue).toEqual({ min: 0, max: 100, now: 38, text: '0.383 dB' });
});

test('no input puts NaN in a style, or a fraction in an accessibility value', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const number = fc.oneof(fc.constantFrom(0, 1, 5, -5, 0.1, NaN, Infinity, -Infinity), fc.double());
  const anyProps = fc.record({
    minimumValue: number,
    maximumValue: number,
    step: number,
    centered: fc.boolean(),
    defaultValue: fc.oneof(number, fc.tuple(number, number)),
  });
  const base = { minimumValue: 0, maximumValue: 1, step: 0, centered: false, defaultValue: 0 };
  const examples = [{ minimumValue: 1, step: 1 }, { defaultValue: 7 }, { defaultValue: NaN }];
  fc.assert(
    fc.property(anyProps, (props) => {
      const { changes } = slider(props);
      const before = styles();
      finger(0.4).moveTo(0.8).lift();
      swipe('decrement');
      const numbers = [...before, ...styles()]
        .flatMap(Object.values)
        .filter((one) => typeof one === 'number');
      expect([...numbers, ...changes.flat()].filter((one) => !Number.isFinite(one))).toEqual([]);
      for (const { props } of handles()) expect(props.accessibilityValue.now % 1).toBe(0);
      screen.unmount();
    }),
    { seed: 5, numRuns: 60, examples: examples.map((one): [typeof base] => [{ ...base, ...one }]) },
  );
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('minimumValue at most maximumValue'));
  warn.mockRestore();
});

describe('a range', () => {
  test('has two named handles that cannot cross', () => {
    const { completions } = slider({
      defaultValue: [0.6, 0.2],
      step: 0.1,
      'aria-label': 'Price',
      handleLabels: ['from', 'to'],
    });
    expect(handles().map(({ props }) => props['aria-label'])).toEqual(['Price, from', 'Price, to']);
    finger(0.9).lift();
    finger(0.2).moveTo(0.5).moveTo(1).lift();
    swipe('decrement', 1);
    expect(completions).toEqual([
      [0.2, 0.9],
      [0.9, 0.9],
    ]);
  });

  test.each([
    [0, 0.3, [0, 0.3]],
    [1, 0.3, [0.3, 1]],
    [0.5, 0.8, [0.5, 0.8]],
  ])('parts handles that meet at %d in the direction of the drag', (at, to, parted) => {
    const { completions } = slider({ defaultValue: [at, at], step: 0.1 });
    finger(at).moveTo(to).lift();
    expect(completions).toEqual([parted]);
  });
});

describe('with a value from its parent', () => {
  test('follows the finger, and then goes back to that value', () => {
    slider({ value: 0.2 });
    const touch = finger(0.2).moveTo(0.7);
    expect(said()).toEqual(['0.7']);
    touch.lift();
    expect(said()).toEqual(['0.2']);
  });

  test("keeps to the parent's own limit", () => {
    function Capped() {
      const [value, setValue] = useState(0);
      return <Slider value={value} onValueChange={(next) => setValue(Math.min(next, 0.5))} />;
    }
    show(<Capped />);
    finger(0).moveTo(0.9).moveTo(1);
    expect(said()).toEqual(['0.5']);
  });
});

test('a stop dot, or ticks, which thin out where they would crowd', () => {
  const cases = [
    {},
    { centered: true },
    { step: 0.25 },
    { step: 0.25, showTickMarks: false },
    { step: 1e-9 },
  ];
  const counts = cases.map((props) => (slider(props), dots().length));
  expect(counts).toEqual([1, 2, 4, 1, 12]);
});

test('the value label shows while dragging or focused, always, or never', () => {
  slider({ defaultValue: 0.5 });
  const touch = finger(0.5);
  expect(label('0.5')).not.toBeNull();
  touch.lift();
  expect(label('0.5')).toBeNull();
  fireEvent(handles()[0]!, 'focus');
  expect(label('0.5')).not.toBeNull();
  slider({ defaultValue: 0.5, showValueLabel: 'always' });
  expect(label('0.5')).not.toBeNull();
  slider({ defaultValue: 0.5, showValueLabel: false });
  finger(0.5);
  expect(label('0.5')).toBeNull();
});

test('takes its three colours', () => {
  slider({
    defaultValue: 0.5,
    containerColor: 'error',
    contentColor: 'navy',
    inactiveTrackColor: '#abcdef',
  });
  const paints = styles().filter(({ flex, height }) => flex === 1 || height === 44);
  expect(paints.map((style) => style.backgroundColor)).toEqual([
    light.colors.error,
    '#abcdef',
    'navy',
  ]);
});

test('disabled, it is at 38% and takes no input', () => {
  const { changes } = slider({ disabled: true, testID: 'slider' });
  finger(0.8).lift();
  swipe('increment');
  press('End');
  expect(changes).toEqual([]);
  expect(handles()[0]).toBeDisabled();
  expect(flat(screen.getByTestId('slider')).opacity).toBe(0.38);
});

test.each([
  [undefined, '0'],
  [0.2, '0.2'],
])('in a recycled row with no value, a slider shows its default of %s', (defaultValue, text) => {
  const row = (value?: number) => <Slider step={0.1} {...{ value, defaultValue }} />;
  show(row());
  for (const value of [0.7, 0.4]) {
    swipe('increment');
    screen.rerender(row(value));
    swipe('increment');
    screen.rerender(row());
    expect(said()).toEqual([text]);
  }
});

describe('bound to a setting, under a default transition', () => {
  function bound(accept = (size: number) => size) {
    let reveal = () => {};
    const theming = createTheming({
      light,
      settings: {
        size: { default: 16, apply: (_: unknown, md: number) => ({ spacing: { md } }) },
      },
      transition: {
        canPlay: () => true,
        play: (commit: () => void) => (
          (reveal = commit),
          { finished: new Promise(() => {}), stop() {} }
        ),
      } as never,
    });
    const Size = () => (
      <Slider
        maximumValue={40}
        step={1}
        value={theming.useThemeState().preference.settings.size}
        onSlidingComplete={(size) => theming.setTheme({ settings: { size: accept(size) } })}
      />
    );
    render(<Size />, { wrapper: theming.ThemeProvider });
    act(() => outer().onLayout(layout(0, TRAVEL + 2 * INSET)));
    return {
      size: () => theming.getState().preference.settings.size,
      reveal: () => act(() => reveal()),
    };
  }

  test.each([
    ['a drag', () => finger(0.4).moveTo(0.75).lift(), 30],
    ['a tap', () => finger(0.75).lift(), 30],
    ['a key', () => press('End'), 40],
  ])('it stays where %s left it', (_, move, value) => {
    const { size, reveal } = bound();
    move();
    expect([said(), size()]).toEqual([[`${value}`], 16]);
    reveal();
    expect([said(), size()]).toEqual([[`${value}`], value]);
  });

  test('a second key goes on from the first', () => {
    const { size } = bound();
    press('ArrowUp');
    press('ArrowUp');
    expect([said(), size()]).toEqual([['18'], 18]);
  });

  test.each([20, 16])("the app's own answer of %i still rules", (limit) => {
    const { reveal } = bound(() => limit);
    finger(0.75).lift();
    reveal();
    expect(said()).toEqual([`${limit}`]);
  });
});
