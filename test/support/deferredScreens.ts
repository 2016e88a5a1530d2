import { act, screen } from '@testing-library/react-native';
import { StyleSheet } from 'react-native';
import { standardPalette } from 'react-native-livery/standard';

const FRAME = 16;

// The preset's frames take no time, so a test could not stop between two.
beforeEach(() => {
  globalThis.requestAnimationFrame = (callback) => Number(setTimeout(callback, FRAME));
  globalThis.cancelAnimationFrame = (id) => clearTimeout(id);
});
afterEach(() => act(() => jest.advanceTimersByTimeAsync(1000)));

export const nextFrame = () => act(() => jest.advanceTimersByTimeAsync(FRAME));

/** The words of each `Text` with the test ID "page" that has the dark theme's colour. */
export const darkScreens = () =>
  screen
    .getAllByTestId('page', { includeHiddenElements: true })
    .filter(
      ({ props }) =>
        StyleSheet.flatten(props.style).color === standardPalette.dark.colors.onBackground,
    )
    .map(({ props }) => props.children);
