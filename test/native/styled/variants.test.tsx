import { act, render } from '@testing-library/react-native';
import { createRef, memo } from 'react';
import { Image, TextInput, View } from 'react-native';
import { createStyled } from 'react-native-livery/styled';
import { setWindowSize } from 'react-native-livery/testing';
import { propsOf, start, styleOf } from './support';

function withChip() {
  const app = start();
  const Chip = app.styled(View, ({ colors }) => ({
    top: 0,
    left: 0,
    right: 0,
    bottom: 0,
    variants: {
      tone: { plain: { top: 1 }, strong: { top: 2, left: 2, right: 2, borderColor: colors.text } },
      wide: { true: { left: 3, right: 3 } },
      size: { 1: { width: 10 }, 2: { width: 20 } },
    },
    compoundVariants: [
      { tone: 'strong', wide: true, style: { right: 4, bottom: 4 } },
      { tone: 'plain', wide: false, style: { bottom: 5, top: undefined } },
    ],
    defaultVariants: { tone: 'plain' },
  }));
  return { ...app, Chip };
}

test("strength runs from the base through variants and compounds to the caller's style", async () => {
  const { Chip, show, toggle } = withChip();
  show(<Chip testID="it" wide tone="strong" size={2} style={{ bottom: 9 }} />);
  const rest = { top: 2, left: 3, right: 4, bottom: 9, width: 20 };
  expect(styleOf()).toEqual({ ...rest, borderColor: 'black' });
  await toggle();
  expect(styleOf()).toEqual({ ...rest, borderColor: 'white' });
});

test('a variant that is left out takes its default, and a boolean is then false', () => {
  const { Chip, show } = withChip();
  show(<Chip testID="it" tone={undefined} />);
  expect(styleOf()).toEqual({ top: 1, left: 0, right: 0, bottom: 5 });
});

test('variants are not passed on, and the ref, other props and statics are', () => {
  const { Chip, styled, show } = withChip();
  const ref = createRef<never>();
  show(<Chip testID="it" tone="strong" wide={false} nativeID="a" ref={ref} />);
  expect(Object.keys(propsOf()).sort()).toEqual(['children', 'nativeID', 'style', 'testID']);
  expect(ref.current).toHaveProperty('measure');
  expect(styled(Image, () => ({})).getSize).toBe(Image.getSize);
});

test.each(['loud', 'toString', 7])('the unknown value %p takes the default, and warns', (tone) => {
  const { Chip, show } = withChip();
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  show(<Chip testID="it" tone={tone as never} />);
  expect(styleOf()).toMatchObject({ top: 1 });
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/tone has no value.*"plain", "strong"/)],
  ]);
  warn.mockRestore();
});

test('a styled component that is styled again keeps its variants, and may add to them', () => {
  const { Chip, styled, show } = withChip();
  const Tag = styled(Chip, () => ({
    left: 7,
    variants: { tone: { loud: { top: 8 } } },
    compoundVariants: [{ wide: true, style: { height: 1 } }],
    defaultVariants: { tone: 'loud' },
  }));
  show(
    <>
      <Tag testID="it" />
      <Tag testID="strong" tone="strong" wide />
    </>,
  );
  expect(styleOf()).toEqual({ top: 8, left: 7, right: 0, bottom: 0 });
  expect(styleOf('strong')).toMatchObject({ top: 2, left: 7, right: 4, height: 1 });
});

test('a variant takes the place of a style prop of the same name, and the others still work', () => {
  const { Text, styled, show } = start();
  const Note = styled(Text, () => ({
    margin: 1,
    variants: { variant: { big: { fontSize: 30 } }, width: { full: { flex: 1 } } },
  }));
  show(<Note testID="it" variant="big" width="full" margin="md" height={3} />);
  expect(styleOf()).toEqual({ color: 'black', fontSize: 30, flex: 1, margin: 12, height: 3 });
});

test('options.props follow the theme, and give way to the props of the caller', async () => {
  const { styled, show, toggle } = start();
  const Field = styled(TextInput, () => ({ variants: { big: { true: { fontSize: 30 } } } }), {
    props: ({ colors }) => ({ placeholderTextColor: colors.primary, cursorColor: colors.text }),
  });
  const Search = styled(Field, () => ({}), { props: () => ({ big: true }) });
  show(<Search testID="it" cursorColor="red" placeholderTextColor={undefined} />);
  await toggle();
  expect(propsOf()).toMatchObject({ placeholderTextColor: 'cyan', cursorColor: 'red' });
  expect(styleOf()).toEqual({ fontSize: 30 });
});

test('an element renders only for a change that it shows, and keeps its style object', async () => {
  const { styled, show, toggle, theming } = start();
  const Inner = jest.fn<null, [{ style?: object }]>(() => null);
  const Padded = styled(memo(Inner), ({ spacing }, { select }) => ({
    padding: select({ compact: spacing.sm, expanded: spacing.md }),
  }));
  act(() => setWindowSize(theming, { width: 400 }));
  const { rerender } = show(<Padded />);
  rerender(<Padded />);
  await toggle();
  act(() => setWindowSize(theming, { width: 700 }));
  act(() => setWindowSize(theming, { width: 900 }));
  act(() => theming.updateTheme({ spacing: { md: 13 } }));
  expect(Inner.mock.calls.map(([{ style }]) => style)).toEqual(
    [4, 12, 13].map((padding) => ({ padding })),
  );
});

test('it follows a scope, and needs no provider', async () => {
  const { Box, theming, toggle } = start();
  render(
    <Box testID="it" bg="card">
      <theming.ThemeScope scheme="inverse">
        <Box testID="inverse" bg="card" />
      </theming.ThemeScope>
    </Box>,
  );
  const shown = () => ['it', 'inverse'].map((id) => styleOf(id).backgroundColor);
  expect(shown()).toEqual(['white', 'gray']);
  await toggle();
  expect(shown()).toEqual(['gray', 'white']);
});

test('each call for an instance gives the same components', () => {
  const { theming, Box } = start();
  expect(createStyled(theming).Box).toBe(Box);
});

test('wrong arguments say what to pass', () => {
  const { styled, show } = start();
  expect(() => createStyled({} as never)).toThrow(/not an instance/);
  expect(() => styled(undefined as never, () => ({}))).toThrow(/undefined for a component/);
  expect(() => styled(View, {} as never)).toThrow(/an object for a factory. Pass a function/);
  expect(() => styled(View, () => ({}), { props: {} as never })).toThrow(/options.props/);
  const Empty = styled(View, (() => {}) as never);
  jest.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => show(<Empty />)).toThrow(/returned undefined. Return one style/);
});
