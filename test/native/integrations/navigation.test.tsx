import { createBottomTabNavigator } from '@react-navigation/bottom-tabs';
import { NavigationContainer } from '@react-navigation/native';
import { createNativeStackNavigator } from '@react-navigation/native-stack';
import { act, fireEvent, render, screen } from '@testing-library/react-native';
import { PlatformColor, StyleSheet, Text } from 'react-native';
import { createTheming } from 'react-native-livery';
import { useNavigationTheme } from 'react-native-livery/bridges';
import { contrastRatio } from 'react-native-livery/color';
import { standardPalette } from 'react-native-livery/standard';
import { device } from '../../support/device';
import { familiarThemes } from '../../support/familiarThemes';
import { painted } from '../../support/paintedStyle';

jest.mock(
  'react-native-safe-area-context',
  () => require('react-native-safe-area-context/jest/mock').default,
);
jest.useFakeTimers();

const Stack = createNativeStackNavigator();
const Tabs = createBottomTabNavigator();

const Feed = ({ navigation }: { navigation: { navigate(name: string): void } }) => (
  <Text onPress={() => navigation.navigate('Details')}>Open</Text>
);
const Details = () => <Text>The details</Text>;
const Home = () => (
  <Tabs.Navigator>
    <Tabs.Screen name="Feed" component={Feed} options={{ title: 'Header', tabBarLabel: 'Tab' }} />
  </Tabs.Navigator>
);
const Navigation = () => (
  <NavigationContainer theme={useNavigationTheme()}>
    <Stack.Navigator>
      <Stack.Screen name="Home" component={Home} />
      <Stack.Screen name="Details" component={Details} />
    </Stack.Navigator>
  </NavigationContainer>
);

function renderApp(themes: { light: object; dark: object }) {
  const theming = createTheming(themes);
  render(<Navigation />, { wrapper: theming.ThemeProvider });
  return theming;
}

/** Every background in the tree, the native stack's headers included. */
const backgrounds = () =>
  screen.root
    .findAll((node) => typeof node.type === 'string')
    .flatMap(({ props }) => [
      props.backgroundColor,
      StyleSheet.flatten(props.style)?.backgroundColor,
    ])
    .filter((color) => color && color !== 'transparent');

const hidden = { includeHiddenElements: true };

test('headers, the tab bar and the screens behind a transition follow a switch', async () => {
  const { setTheme } = renderApp(familiarThemes.expo);
  expect(painted(screen.getByText('Open'), 'backgroundColor')).toBe('#ffffff');
  expect(painted(screen.getByText('Tab'), 'backgroundColor')).toBe('#F0F0F3');

  await act(() => setTheme({ mode: 'dark' }));
  expect(painted(screen.getByText('Header'), 'color')).toBe('#ffffff');
  expect(painted(screen.getByText('Tab'), 'backgroundColor')).toBe('#212225');

  fireEvent.press(screen.getByText('Open'));
  expect(painted(screen.getByText('The details'), 'backgroundColor')).toBe('#000000');
  expect(painted(screen.getByText('Open', hidden), 'backgroundColor')).toBe('#000000');
  expect(new Set(backgrounds())).toEqual(new Set(['#000000', '#212225']));
});

test('nothing is white in dark mode when the theme has only a brand colour', () => {
  device.boot({ scheme: 'dark' });
  renderApp({ light: { primary: '#006a6a' }, dark: { primary: '#80d5d4' } });
  expect(painted(screen.getByText('Tab'), 'color')).toBe('#80d5d4');
  expect(backgrounds().length).toBeGreaterThan(3);
  expect(backgrounds().filter((color) => contrastRatio(color, 'black') > 2)).toEqual([]);
});

test("native colours give way to the standard palette's", async () => {
  const color = PlatformColor('label');
  const theme = { colors: { background: color, text: color, card: color, primary: color } };
  const { setTheme } = renderApp({ light: theme, dark: theme });
  await act(() => setTheme({ mode: 'dark' }));
  const { colors } = standardPalette.dark;
  expect(painted(screen.getByText('Tab'), 'color')).toBe(colors.primary);
  expect(new Set(backgrounds())).toEqual(new Set([colors.background, colors.surfaceContainer]));
});
