import { act, render, screen } from '@testing-library/react-native';
import { Component, createRef } from 'react';
import { StyleSheet, Text } from 'react-native';
import { createTheming } from 'react-native-livery';
import { dark, definition, light } from '../../support/themes';

/* eslint-disable @typescript-eslint/no-explicit-any -- the types have tests of their own */
let received: any;
class Spy extends Component<any> {
  static variants = ['small'];
  render() {
    received = this.props;
    return this.props.children ?? null;
  }
}

test('each wrapper forwards the ref and statics', () => {
  const { withTheme, withStyles, withDefaultProps } = createTheming(definition);
  for (const Wrapped of [
    withTheme(Spy),
    withStyles(() => ({}))(Spy),
    withDefaultProps('Spy', Spy),
  ]) {
    const ref = createRef<Spy>();
    render(<Wrapped ref={ref} />);
    expect(ref.current).toBeInstanceOf(Spy);
    expect(Wrapped.variants).toBe(Spy.variants);
    expect(Wrapped.displayName).toMatch(/^with\w+\(Spy\)$/);
  }
});

test("withTheme injects the theme, and a caller's theme patches the subtree", async () => {
  const { withTheme, useTheme, toggleTheme } = createTheming(definition);
  const Themed = withTheme(Spy);
  const Inner = () => <Text>{useTheme().spacing.md}</Text>;
  render(
    <Themed theme={{ spacing: { md: 1 } }}>
      <Inner />
    </Themed>,
  );
  await act(() => toggleTheme());
  expect(received.theme).toEqual({ colors: dark.colors, spacing: { md: 1 } });
  expect(screen.getByText('1')).toBeTruthy();
});

test('withStyles follows its options', () => {
  const { withStyles, useTheme } = createTheming(definition);
  const factory = (theme: typeof light, props: { scale: number }) => ({
    a: { gap: theme.spacing.md * props.scale },
  });
  const Inner = () => <Text>{useTheme().spacing.md}</Text>;
  const props = { scale: 2, theme: { spacing: { md: 1 } }, children: <Inner /> };

  const Plain = withStyles(factory)(Spy);
  render(<Plain {...props} />);
  expect(received).toMatchObject({ styles: { a: { gap: 2 } }, theme: { colors: light.colors } });
  expect(screen.getByText('1')).toBeTruthy();

  const Custom = withStyles(factory, {
    propName: 'sx',
    forwardTheme: false,
    propagate: false,
    name: 'Custom',
  })(Spy);
  render(<Custom {...props} />);
  expect(received).toEqual({ scale: 2, children: props.children, sx: { a: { gap: 2 } } });
  expect(screen.getByText('12')).toBeTruthy();
  expect(Custom.displayName).toBe('Custom');
});

describe('default props', () => {
  function resolve(themed: object, scoped: object, given: object, Inner = Spy) {
    const { withDefaultProps, ThemeScope } = createTheming({
      light: { components: { Spy: themed } },
    });
    const Wrapped = withDefaultProps('Spy', Inner);
    render(
      <ThemeScope override={{ components: { Spy: scoped } }}>
        <Wrapped {...given} />
      </ThemeScope>,
    );
    return received;
  }

  test('go from the component to the theme, the scope and the caller', () => {
    class WithOwn extends Spy {
      static defaultProps = { a: 'own', b: 'own', c: 'own', d: 'own' };
    }
    expect(
      resolve(
        { b: 'theme', c: 'theme', d: 'theme' },
        { c: 'scope', d: 'scope' },
        { c: undefined, d: null },
        WithOwn,
      ),
    ).toEqual({ a: 'own', b: 'theme', c: 'scope', d: null });
  });

  const shapes = {
    object: (style: object) => style,
    array: (style: object) => [false, [style]],
    function: (style: object) => (state: { pressed: boolean }) => state.pressed && style,
  };
  const pairs = Object.keys(shapes).flatMap((a) => Object.keys(shapes).map((b) => [a, b]));
  test.each(pairs as (keyof typeof shapes)[][])(
    'merge a style that is an %s with an %s',
    (a, b) => {
      const { style, labelStyle } = resolve(
        { style: shapes[a]({ top: 1, left: 1, right: 1 }), labelStyle: shapes[a]({ top: 1 }) },
        { style: shapes[b]({ left: 2, right: 2 }) },
        { style: shapes[b]({ right: 3 }), labelStyle: false },
      );
      const flat = (one: any) =>
        StyleSheet.flatten(typeof one === 'function' ? one({ pressed: true }) : one);
      expect(flat(style)).toEqual({ top: 1, left: 2, right: 3 });
      expect(flat(labelStyle)).toEqual({ top: 1 });
    },
  );

  test('replace everything else', () => {
    expect(
      resolve(
        { hitSlop: { top: 1 }, barStyle: 'dark-content' },
        { hitSlop: { left: 2 } },
        { barStyle: 'default' },
      ),
    ).toEqual({ hitSlop: { left: 2 }, barStyle: 'default' });
  });
});
