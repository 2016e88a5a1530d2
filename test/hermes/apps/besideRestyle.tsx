// The same tree of `Box` and `Text`, from Livery or from Restyle. The browser's tests use it too.
import * as Restyle from '@shopify/restyle';
import { createElement, type ElementType, type ReactNode } from 'react';
import { createTheming } from 'react-native-livery';
import { createStyled } from 'react-native-livery/styled';

export interface Tree {
  type: 'Box' | 'Text';
  props: Record<string, unknown>;
  children: (Tree | string)[];
}

const breakpoints = { compact: 0, medium: 600, expanded: 840 };
const themeWith = (ink: string, paper: string, s: number) => ({
  colors: { ink, paper, glass: 'rgba(10, 20, 30, 0.5)' },
  spacing: { none: 0, s, l: 20, 2: 7, part: '10%' },
  borderRadii: { s, round: 99 },
  zIndices: { low: -1, high: s },
  textVariants: {
    defaults: { color: 'ink', fontSize: 15, marginTop: 's' },
    title: { fontSize: { compact: 20, expanded: 30 }, fontWeight: '700', mb: 'l' },
    note: { color: { compact: 'glass', medium: 'paper' }, lineHeight: 19, padding: 's' },
  },
});
const themes = {
  light: themeWith('#111111', '#fafafa', 4),
  dark: themeWith('#eeeeee', '#202020', 5),
};

const theming = createTheming({ ...themes, breakpoints, syncPlatform: false } as never);
const ours = createStyled(theming) as unknown as Record<Tree['type'], ElementType>;
const theirs = { Box: Restyle.createBox(), Text: Restyle.createText() };

const build = (kit: typeof ours, one: Tree | string): ReactNode =>
  typeof one === 'string'
    ? one
    : createElement(kit[one.type], one.props, ...one.children.map((child) => build(kit, child)));

export const setScheme = (mode: 'light' | 'dark') => theming.setTheme({ mode });

export const withLivery = (tree: Tree) => (
  <theming.ThemeProvider>{build(ours, tree)}</theming.ThemeProvider>
);

export const withRestyle = (tree: Tree, scheme: 'light' | 'dark') => (
  <Restyle.ThemeProvider theme={{ ...themes[scheme], breakpoints } as never}>
    {build(theirs, tree)}
  </Restyle.ThemeProvider>
);

/** Each style prop that Restyle says it has, with the tokens that it takes, if it takes any. */
export function restyleProps() {
  const listed = (functions: unknown[]) =>
    Object.fromEntries(
      (functions.flat() as { property: string; themeKey?: 'colors' }[]).map((one) => [
        one.property,
        one.themeKey ? Object.keys(themes.light[one.themeKey]) : null,
      ]),
    );
  return { Box: listed(Restyle.boxRestyleFunctions), Text: listed(Restyle.textRestyleFunctions) };
}
