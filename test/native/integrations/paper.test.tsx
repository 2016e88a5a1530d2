import { act, render, screen } from '@testing-library/react-native';
import type { ReactNode } from 'react';
import { PlatformColor } from 'react-native';
import { createTheming } from 'react-native-livery';
import { toPaperTheme, usePaperTheme } from 'react-native-livery/bridges';
import { createMaterialTheme } from 'react-native-livery/material';
import { standardPalette } from 'react-native-livery/standard';
import * as Paper from 'react-native-paper';
import { familiarThemes } from '../../support/familiarThemes';
import { painted } from '../../support/paintedStyle';

jest.mock(
  'react-native-safe-area-context',
  () => require('react-native-safe-area-context/jest/mock').default,
);
jest.useFakeTimers();

type Parent = { children: ReactNode };
const PaperRoot = ({ children }: Parent) => (
  <Paper.PaperProvider theme={usePaperTheme()}>{children}</Paper.PaperProvider>
);
const PaperScope = ({ children }: Parent) => (
  <Paper.ThemeProvider theme={usePaperTheme()}>{children}</Paper.ThemeProvider>
);
const Dialog = ({ children }: Parent) => (
  <Paper.Portal>
    <Paper.Dialog visible>
      <Paper.Dialog.Title>Title</Paper.Dialog.Title>
      <Paper.Dialog.Content>{children}</Paper.Dialog.Content>
    </Paper.Dialog>
  </Paper.Portal>
);
const colorsOf = (text: string) =>
  (['color', 'backgroundColor'] as const).map((property) =>
    painted(screen.getByText(text, { includeHiddenElements: true }), property),
  );

const palette = createMaterialTheme('#006a6a');

test("it has every key of Paper's own theme", () => {
  const keysOf = ({ colors, fonts, ...rest }: Paper.MD3Theme) =>
    [rest, colors, colors.elevation, fonts, fonts.default, fonts.bodyLarge].map(Object.keys);
  const ours = keysOf(toPaperTheme(palette.dark, 'dark'));
  expect(ours).toEqual(keysOf(Paper.MD3DarkTheme).map((keys) => expect.arrayContaining(keys)));
});

test("a button, a Portal dialog and Livery's styles inside it follow a switch", async () => {
  const { ThemeProvider, makeStyles, setTheme } = createTheming(palette);
  const useStyles = makeStyles(({ colors }) => ({ note: { color: colors.tertiary } }));
  const Note = () => <Paper.Text style={useStyles().note}>Note</Paper.Text>;
  render(
    <ThemeProvider>
      <PaperRoot>
        <Paper.Button mode="contained">Save</Paper.Button>
        <Dialog>
          <Note />
        </Dialog>
      </PaperRoot>
    </ThemeProvider>,
  );
  for (const mode of ['light', 'dark'] as const) {
    await act(() => setTheme({ mode }));
    const { colors } = palette[mode];
    expect(colorsOf('Save')).toEqual([colors.onPrimary, colors.primary]);
    expect(colorsOf('Title')).toEqual([colors.onSurface, colors.surfaceContainerHigh]);
    expect(colorsOf('Note')[0]).toBe(colors.tertiary);
  }
});

test("a dialog opened from a scope has the scope's theme", async () => {
  const { ThemeProvider, ThemeScope, setTheme } = createTheming(palette);
  render(
    <ThemeProvider>
      <PaperRoot>
        <ThemeScope scheme="inverse">
          <PaperScope>
            <Dialog>{null}</Dialog>
          </PaperScope>
        </ThemeScope>
      </PaperRoot>
    </ThemeProvider>,
  );
  await act(async () => {});
  expect(colorsOf('Title')[1]).toBe(palette.dark.colors.surfaceContainerHigh);
  await act(() => setTheme({ mode: 'dark' }));
  expect(colorsOf('Title')[1]).toBe(palette.light.colors.surfaceContainerHigh);
});

const native = PlatformColor('label');
test.each([
  [
    'native colours',
    { background: native, text: native, card: native, primary: native },
    standardPalette.dark.colors.primary,
  ],
  ['oklch()', familiarThemes.shadcn.dark, '#e5e5e5'],
  ['hsl() without commas', { background: 'hsl(0 0% 3.9%)', primary: 'hsl(0 0% 98%)' }, '#fafafa'],
])('components that parse colours work with %s', async (_, dark, primary) => {
  const { ThemeProvider } = createTheming({ dark });
  render(
    <ThemeProvider>
      <PaperRoot>
        <Paper.Appbar.Header elevated>
          <Paper.Appbar.Content title="Bar" />
        </Paper.Appbar.Header>
        <Paper.Button mode="contained">Save</Paper.Button>
        <Paper.Chip>Chip</Paper.Chip>
        <Paper.TextInput label="Name" />
        <Paper.Switch value />
        <Paper.List.Item title="Row" onPress={() => {}} />
        <Dialog>{null}</Dialog>
      </PaperRoot>
    </ThemeProvider>,
  );
  await act(async () => {});
  expect(colorsOf('Save')[1]).toBe(primary);
});
