import { act, render, screen } from '@testing-library/react-native';
import type { ReactElement } from 'react';
import { StyleSheet } from 'react-native';
import { createTheming } from 'react-native-livery';
import { standardPalette } from 'react-native-livery/standard';

export const { light, dark } = standardPalette;

/** Renders under a new instance: the standard palette, unless `options` has themes of its own. */
export function show(element: ReactElement, options: object = {}) {
  const themes = 'light' in options || 'dark' in options ? {} : standardPalette;
  const theming = createTheming({ ...themes, ...options } as typeof standardPalette);
  render(element, { wrapper: theming.ThemeProvider, createNodeMock: ({ props }) => ({ props }) });
  return { ...theming, choose: (change: object) => act(() => theming.setTheme(change)) };
}

export const flat = (node: { props: { style?: unknown } }) =>
  StyleSheet.flatten(node.props.style as object) as Record<string, unknown>;

export const styleOf = (words: string) =>
  flat(screen.getByText(words, { includeHiddenElements: true }));

export const hosts = (): { type: string; props: ReturnType<typeof screen.getByText>['props'] }[] =>
  screen.UNSAFE_root.findAll((node: { type: unknown }) => typeof node.type === 'string');

export function expectFailure(element: ReactElement, message: RegExp) {
  const quiet = jest.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => render(element)).toThrow(message);
  quiet.mockRestore();
}
