import { act, fireEvent, render, renderHook, screen } from '@testing-library/react-native';
import { memo } from 'react';
import { Dimensions, View } from 'react-native';
import { createTheming } from 'react-native-livery';
import { setWindowSize } from 'react-native-livery/testing';
import { SafeAreaInsetsContext, SafeAreaProvider } from 'react-native-safe-area-context';
import { definition } from '../../support/themes';

function resize(width: number, height = 800) {
  const window = { width, height, scale: 2, fontScale: 1.5 };
  act(() => Dimensions.set({ window, screen: window }));
}
beforeEach(() => resize(390));

const styleOf = (id: string) => screen.getByTestId(id).props.style;
const create = () => createTheming({ ...definition, insets: SafeAreaInsetsContext });
type Factory = Parameters<ReturnType<typeof create>['makeStyles']>[0];

/** A box for each factory, whose style is the sheet's `a`, or what that returns. */
function boxesFor(factories: Record<string, Factory>) {
  const theming = create();
  const renders: string[] = [];
  const Box = memo(function Box({ kind, id = kind }: { kind: string; id?: string }) {
    const { a } = theming.useThemedStyles(factories[kind]!) as { a: object | (() => object) };
    renders.push(id);
    return <View testID={id} style={typeof a === 'function' ? a() : a} />;
  });
  return {
    ...theming,
    Box,
    renders,
    all: Object.keys(factories).map((kind) => <Box key={kind} kind={kind} />),
  };
}

test('turning the phone renders only the components whose sheet changes', () => {
  const { all, renders } = boxesFor({
    plain: ({ spacing }) => ({ a: { padding: spacing.md } }),
    selected: (_, __, { select }) => ({
      a: { flexDirection: select({ compact: 'column', expanded: 'row' }) },
    }),
    unchanged: (_, __, { select }) => ({ a: { gap: select({ compact: 1, large: 2 }) } }),
    width: (_, __, { window }) => ({ a: { width: window.width / 2 } }),
    capped: (_, __, { window }) => ({ a: { width: Math.min(window.width, 300) } }),
    fontScale: (_, __, { window }) => ({ a: { height: window.fontScale * 10 } }),
  });
  render(<>{all}</>);
  renders.length = 0;
  resize(844, 390);
  expect(renders).toEqual(['selected', 'width']);
  expect(['selected', 'width', 'fontScale'].map(styleOf)).toEqual([
    { flexDirection: 'row' },
    { width: 422 },
    { height: 15 },
  ]);
});

test('a factory runs again only for what it read', () => {
  const factory = jest.fn<ReturnType<Factory>, Parameters<Factory>>((_, __, { breakpoint }) => ({
    a: { flex: breakpoint.length },
  }));
  render(<>{boxesFor({ factory }).all}</>);
  for (const width of [400, 599, 600, 700, 390]) resize(width);
  expect(factory).toHaveBeenCalledTimes(2);
});

test.each([
  [0, 'compact', undefined],
  [599.5, 'compact', undefined],
  [600, 'medium', 0],
  [840, 'expanded', 0],
  [1200, 'large', 2],
])('at a width of %p the breakpoint is %s, and select gives %p', (width, breakpoint, gap) => {
  const { makeStyles, useBreakpoint } = create();
  const useStyles = makeStyles((_, __, { select }) => ({
    a: { gap: select({ medium: 0, expanded: undefined, large: 2 }) },
  }));
  const { result } = renderHook(() => [useBreakpoint(), useStyles().a.gap]);
  resize(width);
  expect(result.current).toEqual([breakpoint, gap]);
});

test('the third argument lists only the look', () => {
  const { result } = renderHook(() =>
    create().useThemedStyles((_, __, look) => ({ a: [{ ...look }] })),
  );
  expect(result.current.a).toEqual([{ scheme: 'light', palette: 'default', contrast: 'standard' }]);
});

describe('insets', () => {
  const frame = { x: 0, y: 0, width: 390, height: 800 };
  const metrics = (top: number) => ({ frame, insets: { top, right: 0, bottom: 34, left: 0 } });

  test('come from the nearest provider, and only their readers render', async () => {
    const { Box, renders, toggleTheme } = boxesFor({
      top: (_, __, { insets }) => ({ a: { marginTop: insets.top } }),
      byNight: (_, __, look) => ({
        a: { marginTop: look.scheme === 'dark' ? look.insets.top : 1 },
      }),
      plain: () => ({ a: {} }),
    });
    render(
      <SafeAreaProvider initialMetrics={metrics(47)} testID="provider">
        <Box kind="top" id="outer" />
        <Box kind="byNight" id="outerByNight" />
        <Box kind="plain" />
        <SafeAreaProvider initialMetrics={metrics(10)}>
          <Box kind="top" id="inner" />
          <Box kind="byNight" id="innerByNight" />
        </SafeAreaProvider>
      </SafeAreaProvider>,
    );
    const tops = () =>
      ['outer', 'inner', 'outerByNight', 'innerByNight'].map((id) => styleOf(id).marginTop);
    expect([tops(), renders.splice(0).length]).toEqual([[47, 10, 1, 1], 5]);
    fireEvent(screen.getByTestId('provider'), 'insetsChange', { nativeEvent: metrics(20) });
    expect([tops(), renders.splice(0)]).toEqual([[20, 10, 1, 1], ['outer']]);
    await act(() => toggleTheme());
    expect(tops()).toEqual([20, 10, 20, 10]);
  });

  test('are 0 with no provider, and an error without the option', () => {
    const factory: Factory = (_, __, { insets }) => ({ a: { ...insets } });
    render(<>{boxesFor({ factory }).all}</>);
    expect(styleOf('factory')).toEqual({ top: 0, right: 0, bottom: 0, left: 0 });
    const error = jest.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => renderHook(() => createTheming(definition).useThemedStyles(factory))).toThrow(
      'Pass insets: SafeAreaInsetsContext',
    );
    error.mockRestore();
  });

  test('reach a style function, as the window does', () => {
    const { all, renders } = boxesFor({
      late: (_, __, look) => ({ a: () => ({ top: look.insets.top, width: look.window.width }) }),
      plain: () => ({ a: {} }),
    });
    render(<SafeAreaProvider initialMetrics={metrics(47)}>{all}</SafeAreaProvider>);
    expect([styleOf('late'), renders]).toEqual([{ top: 47, width: 390 }, ['late', 'plain']]);
    renders.length = 0;
    resize(500);
    expect([styleOf('late'), renders]).toEqual([{ top: 47, width: 500 }, ['late']]);
  });
});

test('a style function reads the props of its own component', () => {
  const useStyles = create().makeStyles((_, props: { tone?: string }) => ({
    a: () => ({ color: props.tone }),
  }));
  const { result } = renderHook(() => [
    useStyles(),
    useStyles({ tone: 'red' }),
    useStyles({ tone: 'blue' }),
  ]);
  expect(result.current.map(({ a }) => a().color)).toEqual([undefined, 'red', 'blue']);
});

test("setWindowSize takes the place of the platform's, for an app's own breakpoints", () => {
  const theming = createTheming({ ...definition, breakpoints: { phone: 0, tablet: 700 } });
  const useStyles = theming.makeStyles((_, __, { window }) => ({ a: { ...window } }));
  const { result } = renderHook(() => [theming.useBreakpoint(), useStyles().a]);
  act(() => setWindowSize(theming, { width: 700 }));
  expect(result.current).toEqual(['tablet', { width: 700, height: 800, fontScale: 1.5 }]);
  act(() => setWindowSize(theming));
  expect(result.current[0]).toBe('phone');
  expect(() => setWindowSize(theming, { width: -1 })).toThrow('width is -1');
});

test.each([
  [
    { phone: 0, desk: 900, tablet: 600 },
    '"tablet" is 600, and comes after "desk", which is 900. List breakpoints from narrow to wide',
  ],
  [{ phone: 0, small: 0 }, '"small" is 0, and comes after "phone", which is 0'],
  [{ tablet: 600 }, 'no breakpoint is 0'],
  [{}, 'no breakpoint is 0'],
  [{ phone: 0, tablet: '600px' }, '"tablet" is "600px", which is no width'],
])('the breakpoints %j are refused', (breakpoints, message) => {
  expect(() => createTheming({ ...definition, breakpoints } as never)).toThrow(message);
});

test('select refuses an unknown breakpoint', () => {
  const useStyles = create().makeStyles((_, __, { select }) => ({
    a: select({ tablet: {} } as never),
  }));
  const error = jest.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => renderHook(() => useStyles())).toThrow('"tablet". Use one of "compact", "medium"');
  error.mockRestore();
});
