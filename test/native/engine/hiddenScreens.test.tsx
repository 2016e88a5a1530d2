import { act, render, screen } from '@testing-library/react-native';
import { memo, Profiler, startTransition, useLayoutEffect, useState, type ReactNode } from 'react';
import { StyleSheet, View as NativeView } from 'react-native';
import { createTheming } from 'react-native-livery';
import { createStyled } from 'react-native-livery/styled';
import { View } from 'react-native-livery/ui';
import { Screen } from '../../support/hiddenScreens';
import { SCREENS } from '../../support/sheetScenarios';
import { dark, definition, light, ocean } from '../../support/themes';

jest.useFakeTimers();

const [LIGHT, DARK] = [light, dark].map(({ colors }) => colors.background);
const box = (backgroundColor: string) => <NativeView testID="box" style={{ backgroundColor }} />;

function start() {
  const theming = createTheming(definition);
  const useStyles = theming.makeStyles(({ colors }) => ({ a: { color: colors.background } }));
  const { Box } = createStyled(theming);
  const readers = {
    makeStyles: function Sheet() {
      return box(useStyles().a.color);
    },
    useTheme: () => box(theming.useTheme().colors.background),
    selector: () => box(theming.useTheme(({ colors }) => colors.background)),
    usePalettes: () => box(theming.usePalettes().late ? DARK! : LIGHT!),
    ui: () => <View testID="box" background="background" />,
    styled: () => <Box testID="box" bg="background" />,
  };
  function change() {
    theming.registerPalette('late', ocean);
    void theming.setTheme({ mode: 'dark' });
  }
  /** The colours of the boxes in each commit, each list with no repeats. */
  const commits: string[] = [];
  const note = () => {
    const boxes = screen.queryAllByTestId('box', { includeHiddenElements: true });
    const colors = boxes.map(({ props }) => StyleSheet.flatten(props.style).backgroundColor);
    commits.push([...new Set(colors)].join());
  };
  const root = render(<NativeView />);
  const show = (children: ReactNode) =>
    root.rerender(
      <NativeView>
        <Profiler id="app" onRender={note}>
          <theming.ThemeProvider>{children}</theming.ThemeProvider>
        </Profiler>
      </NativeView>,
    );
  // Not all of it: taking `ThemeContext` makes each switch change a context, which could hide a fault.
  const { ThemeScope, useTheme, toggleTheme, updateTheme } = theming;
  return { ThemeScope, useTheme, toggleTheme, updateTheme, readers, change, commits, show };
}

describe.each(SCREENS.filter((kind) => kind !== 'plain'))('a %s screen', (kind) => {
  test.each(['makeStyles', 'useTheme', 'selector', 'usePalettes', 'ui', 'styled'] as const)(
    'commits only the new theme when it returns: %s',
    async (reader) => {
      const app = start();
      const Reader = app.readers[reader];
      // eslint-disable-next-line @typescript-eslint/no-unused-vars
      const Row = memo((_: { pass: number }) => <Reader />);
      const Navigator = memo(({ isHidden, pass }: { isHidden: boolean; pass: number }) => (
        <Screen kind={kind} isHidden={isHidden} Scope={app.ThemeScope}>
          <Row pass={pass} />
        </Screen>
      ));
      const show = (isHidden: boolean, pass: number) =>
        act(async () => app.show(<Navigator {...{ isHidden, pass }} />));
      await show(false, 0);
      await show(false, 1);
      await show(true, 1);
      await act(async () => app.change());
      app.commits.length = 0;
      await show(false, 1);
      expect(new Set(app.commits)).toEqual(new Set([DARK]));
    },
  );
});

test('a screen that mounted under a hidden Activity commits only the new theme', async () => {
  const app = start();
  const content = <app.readers.makeStyles />;
  const show = (isHidden: boolean) =>
    act(async () =>
      app.show(
        <Screen kind="activity" isHidden={isHidden} Scope={app.ThemeScope}>
          {content}
        </Screen>,
      ),
    );
  await show(true);
  await act(async () => app.change());
  app.commits.length = 0;
  await show(false);
  expect(new Set(app.commits)).toEqual(new Set([DARK]));
});

test('a switch inside startTransition is not left for later', async () => {
  const app = start();
  const never = new Promise(() => {});
  let wait = () => {};
  function Slow() {
    const [isWaiting, setWaiting] = useState(false);
    wait = () => setWaiting(true);
    if (isWaiting) throw never;
    return null;
  }
  app.show([<app.readers.makeStyles key="a" />, <app.readers.ui key="b" />, <Slow key="c" />]);
  await act(async () => startTransition(() => (wait(), app.change())));
  expect(app.commits.at(-1)).toBe(DARK);
  expect(app.commits.filter((colors) => colors.includes(','))).toEqual([]);
});

test('a change that is made during a render reaches what that render had already passed', async () => {
  const quiet = jest.spyOn(console, 'error').mockImplementation(() => {});
  const app = start();
  const Impure = () => void useState(app.change);
  const Reader = app.readers.makeStyles;
  app.show([<Reader key="old" />]);
  await act(async () => app.show([<Reader key="old" />, <Reader key="new" />, <Impure key="c" />]));
  expect(app.commits.at(-1)).toBe(DARK);
  quiet.mockRestore();
});

test('a component hears of a switch after two that undid each other', async () => {
  const app = start();
  const shown: string[] = [];
  const Row = memo(function Row() {
    const { background } = app.useTheme().colors;
    useLayoutEffect(() => void shown.push(background), [background]);
    return null;
  });
  app.show(<Row />);
  // It renders for these two, and finds the theme that it had.
  await act(async () => (app.toggleTheme(), app.toggleTheme()));
  await act(() => app.toggleTheme());
  expect(shown).toEqual([LIGHT, DARK]);
});

test('a change during a render reaches it even if nothing that is mounted has changed', async () => {
  const quiet = jest.spyOn(console, 'error').mockImplementation(() => {});
  const app = start();
  const Impure = () => void useState(() => app.updateTheme({ colors: { background: DARK } }));
  let open = () => {};
  function Page() {
    const [isOpen, setOpen] = useState(false);
    open = () => setOpen(true);
    return isOpen && [<app.readers.makeStyles key="new" />, <Impure key="c" />];
  }
  app.show(<Page />);
  await act(async () => open());
  expect(app.commits.at(-1)).toBe(DARK);
  quiet.mockRestore();
});

test.each([
  ['a reader', false],
  ['a scope', true],
])('%s in a frozen screen follows a scope above it that changes', async (_, isInScope) => {
  const app = start();
  const reader = <app.readers.makeStyles />;
  const Row = memo(() =>
    isInScope ? <app.ThemeScope palette="default">{reader}</app.ThemeScope> : reader,
  );
  const Navigator = memo(({ isHidden }: { isHidden: boolean }) => (
    <Screen kind="frozen" isHidden={isHidden} Scope={app.ThemeScope}>
      <Row />
    </Screen>
  ));
  const show = (isHidden: boolean, scheme: 'light' | 'dark') =>
    act(async () =>
      app.show(
        <app.ThemeScope scheme={scheme}>
          <Navigator isHidden={isHidden} />
        </app.ThemeScope>,
      ),
    );
  await show(false, 'light');
  await show(true, 'light');
  await show(true, 'dark');
  app.commits.length = 0;
  await show(false, 'dark');
  expect(new Set(app.commits)).toEqual(new Set([DARK]));
});
