import { act, render, screen } from '@testing-library/react-native';
import type { ReactElement } from 'react';
import { StyleSheet } from 'react-native';
import { createTheming } from 'react-native-livery';
import { createStyled } from 'react-native-livery/styled';

const shared = { spacing: { sm: 4, md: 12 }, borderRadii: { md: 8 } };
export const light = { colors: { text: 'black', card: 'white', primary: 'blue' }, ...shared };
export const dark = { colors: { text: 'white', card: 'gray', primary: 'cyan' }, ...shared };

/** A new instance, with `more` in both of its themes. */
export function start<More extends object>(more?: More) {
  const theming = createTheming({ light: { ...light, ...more! }, dark: { ...dark, ...more! } });
  return {
    ...createStyled(theming),
    theming,
    show: (element: ReactElement) => render(element, { wrapper: theming.ThemeProvider }),
    toggle: () => act(() => theming.toggleTheme()),
  };
}

export const propsOf = (testID = 'it') => screen.getByTestId(testID).props;
export const styleOf = (testID = 'it') => StyleSheet.flatten(propsOf(testID).style);
