import { act, fireEvent, render, screen } from '@testing-library/react-native';
import { Pressable, processColor, StyleSheet } from 'react-native';
import { installed } from '../../support/expoPackages';
import { propsOf, start, styleOf } from './support';

jest.useFakeTimers();
jest.doMock(installed('expo-font'), () => ({ isLoaded: () => true }));

test('expo-image takes the style and the default props', async () => {
  const { Image } = require(installed('expo-image'));
  const { styled, show, toggle } = start();
  const Picture = styled(Image, ({ colors }) => ({ width: 9, backgroundColor: colors.card }), {
    props: ({ colors }) => ({ tintColor: colors.primary }),
  });
  show(<Picture testID="it" source="picture.png" />);
  await toggle();
  expect(styleOf()).toMatchObject({ width: 9 });
  expect(propsOf()).toMatchObject({
    backgroundColor: processColor('gray'),
    tintColor: processColor('cyan'),
  });
  expect(Picture.prefetch).toBe(Image.prefetch);
});

test('a vector icon takes its colour from a prop or from a style', async () => {
  const Ionicons = require(installed('@expo/vector-icons/Ionicons')).default;
  const { styled, show, toggle } = start();
  const Glyph = styled(
    Ionicons,
    ({ colors }) => ({ variants: { on: { true: { color: colors.primary } } } }),
    {
      props: ({ colors }) => ({ color: colors.text, name: 'star' }),
    },
  );
  show(
    <>
      <Glyph testID="it" />
      <Glyph testID="on" on />
    </>,
  );
  await toggle();
  expect([styleOf().color, styleOf('on').color]).toEqual(['white', 'cyan']);
});

test("as the child of Link asChild, it keeps its style, takes the link's, and navigates", async () => {
  const { ExpoRoot, Link, Slot } = require(installed('expo-router'));
  const { inMemoryContext } = require(installed('expo-router/build/testing-library/context-stubs'));
  const { styled, theming, Text } = start();
  const Row = styled(Pressable, () => ({
    top: 1,
    left: 1,
    variants: { on: { true: { right: 1 } } },
  }));
  const context = inMemoryContext({
    _layout: () => (
      <theming.ThemeProvider>
        <Slot />
      </theming.ThemeProvider>
    ),
    index: () => (
      <Link href="/next" style={{ left: 2 }} asChild>
        <Row testID="it" on />
      </Link>
    ),
    next: () => <Text>Next</Text>,
  });
  render(<ExpoRoot context={context} location="/" />);
  expect(StyleSheet.flatten(propsOf().style)).toEqual({ top: 1, left: 2, right: 1 });
  await act(async () => fireEvent.press(screen.getByTestId('it')));
  expect(screen.getByText('Next')).toBeTruthy();
});
