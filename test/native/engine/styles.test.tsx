import { act, render, renderHook, screen } from '@testing-library/react-native';
import { memo } from 'react';
import { View } from 'react-native';
import { createTheming } from 'react-native-livery';
import { dark, definition, light } from '../../support/themes';

const styleOf = (id: string) => screen.getByTestId(id).props.style;

test('a factory runs once for each theme, and a change renders only what it touches', async () => {
  const { ThemeProvider, makeStyles, useTheme, setTheme, updateTheme } = createTheming(definition);
  const factory = jest.fn((theme: typeof light) => ({
    row: { backgroundColor: theme.colors.background },
  }));
  const hooks = {
    colour: makeStyles(factory),
    spacing: makeStyles((theme) => ({ row: { padding: theme.spacing.md } })),
    selector: function usePrimary() {
      return useTheme((theme) => ({ primary: theme.colors.primary }));
    },
  };
  const renders = { colour: 0, spacing: 0, selector: 0 };
  const Row = memo(function Row({ kind }: { kind: keyof typeof hooks }) {
    hooks[kind]();
    renders[kind]++;
    return null;
  });
  const kinds = Object.keys(hooks) as (keyof typeof hooks)[];
  render(
    <ThemeProvider>
      {kinds.flatMap((kind) =>
        Array.from({ length: 50 }, (_, i) => <Row key={kind + i} kind={kind} />),
      )}
    </ThemeProvider>,
  );
  await act(() => setTheme({ mode: 'dark' }));
  await act(() => setTheme({ mode: 'light' }));
  expect(renders).toEqual({ colour: 150, spacing: 50, selector: 50 });
  expect(factory).toHaveBeenCalledTimes(2);
  act(() => updateTheme({ spacing: { md: 1 } }));
  expect(renders).toEqual({ colour: 150, spacing: 100, selector: 50 });
  act(() => updateTheme({ colors: { primary: 'red' } }));
  expect(renders).toEqual({ colour: 150, spacing: 100, selector: 100 });
});

test('a style that a switch leaves alone keeps its identity', async () => {
  const { makeStyles, toggleTheme } = createTheming(definition);
  const useStyles = makeStyles((theme, _, look) => ({
    text: { color: theme.colors.text, opacity: look.scheme === 'dark' ? 0.9 : 1 },
    box: { transform: [{ scale: 2 }] },
  }));
  const { result } = renderHook(() => useStyles());
  const before = result.current;
  await act(() => toggleTheme());
  expect(result.current.text).toEqual({ color: dark.colors.text, opacity: 0.9 });
  expect(result.current.box).toBe(before.box);
  await act(() => toggleTheme());
  expect(result.current).toBe(before);
});

describe('props', () => {
  type Props = { isOn?: boolean; size?: number; label?: string };
  function sheetsFor(factory: (theme: typeof light, props: Props) => { a: { width: number } }) {
    const { useThemedStyles } = createTheming(definition);
    return (props: Props) => renderHook(() => useThemedStyles(factory, props)).result.current;
  }

  test('the cache keys on those that the factory read', () => {
    const sheet = sheetsFor((_, props) => ({ a: { width: props.isOn ? props.size! : 0 } }));
    expect(sheet({ isOn: true, size: 1, label: 'a' })).toBe(sheet({ isOn: true, size: 1 }));
    expect(sheet({ isOn: true, size: 2 }).a.width).toBe(2);
    expect(sheet({ size: 1 })).toBe(sheet({ size: 2 }));
  });

  test('a factory that spreads them depends on which there are', () => {
    const sheet = sheetsFor((_, { ...all }) => ({ a: { width: Object.keys(all).length } }));
    expect([{}, { size: 1 }, { size: 1, isOn: true }].map((props) => sheet(props).a.width)).toEqual(
      [0, 1, 2],
    );
  });

  test('the cache is bounded', () => {
    const factory = jest.fn((_: unknown, { size }: Props) => ({ a: { width: size } }));
    const useStyles = createTheming(definition).makeStyles(factory);
    const { rerender } = renderHook(useStyles, { initialProps: { size: 0 } });
    for (let size = 1; size <= 600; size++) rerender({ size });
    rerender({ size: 599 });
    expect(factory).toHaveBeenCalledTimes(601);
    rerender({ size: 0 });
    expect(factory).toHaveBeenCalledTimes(602);
  });

  test('a prop that only one theme reads still tells components apart', async () => {
    const { makeStyles, toggleTheme } = createTheming(definition);
    const useStyles = makeStyles((_, props: Props, look) => ({
      a: { width: look.scheme === 'dark' ? props.size : 0 },
    }));
    const Box = memo(function Box({ size }: Props) {
      return <View testID={`box${size}`} style={useStyles({ size }).a} />;
    });
    render(
      <>
        {[1, 2].map((size) => (
          <Box key={size} size={size} />
        ))}
      </>,
    );
    await act(() => toggleTheme());
    expect([styleOf('box1'), styleOf('box2')]).toEqual([{ width: 1 }, { width: 2 }]);
  });
});

test('a factory written inline sees its closure', () => {
  const { useThemedStyles } = createTheming(definition);
  const { result, rerender } = renderHook(
    (width: number) => useThemedStyles(() => ({ a: { width } })),
    {
      initialProps: 1,
    },
  );
  rerender(2);
  expect(result.current.a.width).toBe(2);
});
