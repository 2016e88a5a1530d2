import { fireEvent, render, screen, within } from '@testing-library/react-native';
import { StyleSheet, View } from 'react-native';
import { createTheming } from 'react-native-livery';
import { ThemePicker, type ThemePickerProps } from 'react-native-livery/ui';
import { midnight, withSettings } from '../../support/themes';
import { settle } from './launch';

function show(props: ThemePickerProps = {}) {
  const theming = createTheming(withSettings);
  render(
    <theming.ThemeScope scheme="inverse" palette="ocean">
      <ThemePicker {...props} />
    </theming.ThemeScope>,
    { wrapper: theming.ThemeProvider },
  );
  return theming;
}
const group = (title: string) => within(screen.getByLabelText(title));
const press = (title: string, name: string) =>
  settle(() => fireEvent.press(group(title).getByRole('radio', { name })));
const ticked = (title: string) =>
  within(group(title).getByRole('radio', { checked: true })).getByText(/./).props.children;

test('it ticks only the scheme and the palette that it shows', async () => {
  const { getState } = show();
  await press('Palette', 'Midnight');
  expect([ticked('Appearance'), ticked('Palette'), getState().scheme]).toEqual([
    'Dark',
    'Midnight',
    'dark',
  ]);
  await press('Appearance', 'Light');
  expect([ticked('Appearance'), ticked('Palette'), getState().scheme]).toEqual([
    'Light',
    'Default',
    'light',
  ]);
  await press('Appearance', 'Dark');
  expect([ticked('Appearance'), ticked('Palette')]).toEqual(['Dark', 'Midnight']);
});

test('for each scheme it offers the palettes that have it, each with a preview', async () => {
  const { getState } = show({ paletteForEachScheme: true, labels: { darkPalette: 'By night' } });
  const names = (title: string) =>
    group(title)
      .getAllByText(/./)
      .map(({ props }) => props.children);
  expect([names('Light palette'), names('By night')]).toEqual([
    ['Default', 'Ocean', 'Paper'],
    ['Default', 'Ocean', 'Midnight'],
  ]);
  await press('By night', 'Midnight');
  expect([getState().preference.darkPalette, ticked('By night'), ticked('Light palette')]).toEqual([
    'midnight',
    'Midnight',
    'Default',
  ]);
  const fills = group('By night')
    .getByRole('radio', { name: 'Midnight' })
    .findAllByType(View)
    .map(({ props }) => StyleSheet.flatten(props.style).backgroundColor);
  expect(fills).toEqual(expect.arrayContaining(Object.values(midnight.dark.colors)));
});

test('it shows a switch for a boolean, a choice for listed values, and nothing for the rest', async () => {
  const { getState } = show({
    labels: { settings: { density: 'Dichte' }, settingValues: { density: { tight: 'Eng' } } },
  });
  await settle(() => fireEvent(screen.getByLabelText('True Black'), 'valueChange', true));
  await press('Dichte', 'Eng');
  expect(getState().preference.settings).toEqual({ trueBlack: true, density: 'tight', accent: '' });
  // Android's native switch calls its value `on`.
  const { value, on } = screen.getByLabelText('True Black').props;
  expect([value ?? on, ticked('Dichte'), screen.queryByText('Accent')]).toEqual([
    true,
    'Eng',
    null,
  ]);
});

test("a press on a switch's title flips it", async () => {
  const { getState } = show();
  for (const trueBlack of [true, false]) {
    await settle(() => fireEvent.press(screen.getByText('True Black')));
    expect(getState().preference.settings).toMatchObject({ trueBlack });
  }
});
