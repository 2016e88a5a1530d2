import { act, render, renderHook } from '@testing-library/react-native';
import v8 from 'node:v8';
import vm from 'node:vm';
import { Component, createContext, memo, type ReactNode } from 'react';
import { Animated, View } from 'react-native';
import { createTheming } from 'react-native-livery';
import { dark, definition, light, withSettings } from '../../support/themes';

test.each([
  ['a token', ({ updateTheme }: Theming) => updateTheme({ colors: { primary: 'red' } })],
  ['a setting', ({ setTheme }: Theming) => void setTheme({ settings: { accent: 'red' } })],
])('a change of %s builds only the 25 of 500 sheets that read it', (_, change) => {
  const theming = create();
  let runs = 0;
  const hooks = Array.from({ length: 500 }, (_, index) =>
    theming.makeStyles(
      ({ colors }) => (runs++, { a: { color: colors[index < 25 ? 'primary' : 'text'] } }),
    ),
  );
  const { result } = renderHook(() => hooks.map((useStyles) => useStyles().a.color));
  runs = 0;
  act(() => change(theming));
  expect([runs, result.current.filter((color) => color === 'red').length]).toEqual([25, 25]);
});

const create = () => createTheming(withSettings);
type Theming = ReturnType<typeof create>;

describe('rows that each have their own width', () => {
  function rows() {
    const { makeStyles, toggleTheme } = create();
    const counts = { runs: 0 };
    const useStyles = makeStyles(
      ({ colors }, { width }: { width: number }) => (
        counts.runs++,
        { a: { width, color: colors.text } }
      ),
    );
    const Row = ({ width }: { width: number }) => void useStyles({ width });
    const list = (count: number, from = 0) => (
      <View>
        {Array.from({ length: count }, (_, key) => (
          <Row key={key} width={from + key} />
        ))}
      </View>
    );
    const runsIn = (action: () => unknown) => (
      (counts.runs = 0),
      act(() => void action()),
      counts.runs
    );
    return { list, runsIn, toggleTheme };
  }

  test.each([501, 1200])('are not built again while %i are mounted', (count) => {
    const { list, runsIn, toggleTheme } = rows();
    const { rerender } = render(list(count));
    expect(runsIn(() => rerender(list(count)))).toBe(0);
    expect(runsIn(toggleTheme)).toBe(count);
    expect(runsIn(() => rerender(list(count)))).toBe(0);
  });

  test('stay while others come and go, and go some time after they unmount', () => {
    const { list, runsIn } = rows();
    const kept = render(list(3));
    render(list(600, 1000)).unmount();
    expect(runsIn(() => kept.rerender(list(3)))).toBe(0);
    kept.unmount();
    render(list(600, 2000)).unmount();
    const again = render(<View />);
    expect(runsIn(() => again.rerender(list(3)))).toBe(3);
  });
});

test('a factory keeps a limited number of builds', () => {
  const { makeStyles, updateTheme } = create();
  const factory = jest.fn(({ spacing }: typeof light) => ({ a: { padding: spacing.md } }));
  renderHook(makeStyles(factory));
  for (const md of [...Array(40).keys(), 39, 38, 0])
    act(() => updateTheme({ spacing: { md: md + 100 } }));
  expect(factory).toHaveBeenCalledTimes(1 + 40 + 1);
});

/** Whether an object can be freed once `handOver` has returned. */
async function isFreedAfter(handOver: (held: { object?: object }) => void) {
  v8.setFlagsFromString('--expose-gc');
  const held: { object?: object } = { object: { rows: [] } };
  const weak = new WeakRef(held.object!);
  handOver(held);
  delete held.object;
  await new Promise((resolve) => setTimeout(resolve));
  vm.runInNewContext('gc')();
  return weak.deref() === undefined;
}

test('a prop is freed at unmount if it was never read, and otherwise once its sheet is dropped', async () => {
  const useStyles = create().makeStyles((_, props: { shown: unknown; data?: object }) => ({
    a: { flex: props.shown ? 1 : 0 },
  }));
  const mountWith = (props: () => Parameters<typeof useStyles>[0]) =>
    renderHook(() => useStyles(props())).unmount();
  expect(await isFreedAfter((held) => mountWith(() => ({ shown: 1, data: held.object })))).toBe(
    true,
  );
  const isFreed = await isFreedAfter((held) => {
    mountWith(() => ({ shown: held.object }));
    const Row = ({ shown }: { shown: number }) => void useStyles({ shown });
    render(
      <View>
        {Array.from({ length: 500 }, (_, key) => (
          <Row key={key} shown={key + 2} />
        ))}
      </View>,
    );
  });
  expect(isFreed).toBe(true);
});

test.each<[string, (props: object) => boolean]>([
  ['Object.hasOwn', (props) => Object.hasOwn(props, 'tone')],
  ['in', (props) => 'tone' in props],
  ['Reflect.ownKeys', (props) => Reflect.ownKeys(props).includes('tone')],
])('a factory that asks for a prop by %s tells components apart, in each theme', (_, has) => {
  const { makeStyles, toggleTheme } = create();
  const useStyles = makeStyles(({ colors }, props: { tone?: undefined }) => ({
    a: { color: has(props) ? colors.text : 'none' },
  }));
  const { result } = renderHook(() =>
    [useStyles({}), useStyles({ tone: undefined })].map(({ a }) => a.color),
  );
  expect(result.current).toEqual(['none', light.colors.text]);
  act(() => void toggleTheme());
  expect(result.current).toEqual(['none', dark.colors.text]);
});

test('an inline factory may return a style function that reads the window', () => {
  const { useThemedStyles } = create();
  const { result } = renderHook(() =>
    useThemedStyles((_, __, { window }) => ({ a: () => ({ width: window.width }) })).a(),
  );
  expect(result.current).toEqual({ width: 750 });
});

test('a group that is returned whole follows its tokens, and is a plain copy', () => {
  const { makeStyles, updateTheme } = createTheming({
    light: Object.freeze({ title: Object.freeze({ fontSize: 10 }), gap: 1 }),
  });
  const { result } = renderHook(makeStyles((theme) => ({ a: theme.title, list: [theme.title] })));
  act(() => updateTheme({ title: { fontSize: 20 } }));
  expect(structuredClone(result.current)).toEqual({
    a: { fontSize: 20 },
    list: [{ fontSize: 20 }],
  });
});

test('a token that was missing is seen when it arrives', () => {
  const { makeStyles, updateTheme } = createTheming({
    light: { components: {} as Record<string, object> },
  });
  const { result } = renderHook(
    makeStyles((theme) => ({ a: { flex: theme.components.Tile ? 1 : 0 } })),
  );
  act(() => updateTheme({ components: { Tile: {} } }));
  expect(result.current.a.flex).toBe(1);
});

test("a function or an instance from the theme or the props is not the sheet's own code", () => {
  const { makeStyles, updateTheme } = createTheming({ light: { ease: () => 1, gap: 1 } });
  const factory = jest.fn(
    (theme: { ease(): number }, { opacity }: { opacity: Animated.Value }) => ({
      a: { opacity },
      ease: theme.ease,
    }),
  );
  const useStyles = makeStyles(factory);
  const opacity = new Animated.Value(1);
  const { result } = renderHook(() => useStyles({ opacity }));
  act(() => updateTheme({ gap: 2 }));
  expect([factory.mock.calls.length, result.current.a.opacity === opacity]).toEqual([1, true]);
});

test('a sheet that holds a circle is taken as it is', () => {
  const circle: { self?: object } = {};
  circle.self = circle;
  expect(renderHook(create().makeStyles(() => ({ a: [circle] }))).result.current.a[0]).toBe(circle);
});

test.each(['factory', 'selector'])(
  'a %s that throws in the next theme reaches a boundary',
  (kind) => {
    const quiet = jest.spyOn(console, 'error').mockImplementation(() => {});
    const { ThemeProvider, makeStyles, useTheme, toggleTheme } = createTheming(definition);
    const refuseDark = ({ colors }: typeof light) => {
      if (colors.text === dark.colors.text) throw new Error('not in dark');
      return {};
    };
    const useRead = kind === 'factory' ? makeStyles(refuseDark) : () => useTheme(refuseDark);
    const Row = memo(() => void useRead());
    const caught: string[] = [];
    class Boundary extends Component<{ children: ReactNode }> {
      state = { hasFailed: false };
      static getDerivedStateFromError = () => ({ hasFailed: true });
      componentDidCatch = (error: Error) => void caught.push(error.message);
      render = () => <View>{this.state.hasFailed || this.props.children}</View>;
    }
    render(
      <Boundary>
        <Row />
      </Boundary>,
      { wrapper: ThemeProvider },
    );
    act(() => void toggleTheme());
    expect(caught).toEqual(['not in dark']);
    quiet.mockRestore();
  },
);

test('which props there are is remembered for the next theme, given or not', () => {
  const { makeStyles, toggleTheme } = create();
  const useStyles = makeStyles(({ colors }, props: { size?: number; other?: number }) => ({
    a: { color: colors.text, width: props.size, flex: Object.keys(props).length },
  }));
  const all = [{ other: 1 }, {}, { other: 1, size: undefined }];
  const { result } = renderHook(() => all.map(useStyles).map(({ a }) => a.flex));
  expect(result.current).toEqual([1, 0, 2]);
  act(() => void toggleTheme());
  expect(result.current).toEqual([1, 0, 2]);
});

test('a group is the same object each time that a factory reads it', () => {
  const useStyles = create().makeStyles((theme) => ({ a: [theme.colors === theme.colors] }));
  expect(renderHook(useStyles).result.current.a).toEqual([true]);
});

test('a style function can read the insets outside a render', () => {
  const insets = createContext({ top: 5, right: 0, bottom: 0, left: 0 });
  const useStyles = createTheming({ light, insets }).makeStyles((_, __, look) => ({
    a: () => ({ top: look.insets.top }),
  }));
  expect(renderHook(useStyles).result.current.a()).toEqual({ top: 5 });
});
