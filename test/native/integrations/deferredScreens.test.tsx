import { createBottomTabNavigator } from '@react-navigation/bottom-tabs';
import {
  createNavigationContainerRef,
  NavigationContainer,
  useIsFocused,
} from '@react-navigation/native';
import { createNativeStackNavigator } from '@react-navigation/native-stack';
import { act, render, screen } from '@testing-library/react-native';
import type { ReactNode } from 'react';
import { createTheming } from 'react-native-livery';
import { standardPalette } from 'react-native-livery/standard';
import { Slider, Text } from 'react-native-livery/ui';
import { darkScreens, nextFrame } from '../../support/deferredScreens';

jest.mock(
  'react-native-safe-area-context',
  () => require('react-native-safe-area-context/jest/mock').default,
);
jest.useFakeTimers();

const Stack = createNativeStackNavigator();
const Tabs = createBottomTabNavigator();
const Page = ({ route }: { route: { name: string } }) => <Text testID="page">{route.name}</Text>;

function start(options: { freezeOnBlur?: boolean } = {}) {
  const { ThemeProvider, ThemeScope, toggleTheme } = createTheming(standardPalette);
  function Deferred({ children }: { children: ReactNode }) {
    return <ThemeScope defer={!useIsFocused()}>{children}</ThemeScope>;
  }
  const Home = () => (
    <Tabs.Navigator
      screenLayout={(props) => <Deferred {...props} />}
      screenOptions={{ lazy: false, ...options }}
    >
      <Tabs.Screen name="Feed" component={Page} />
      <Tabs.Screen name="Inbox" component={Page} />
    </Tabs.Navigator>
  );
  const navigation = createNavigationContainerRef<Record<string, undefined>>();
  render(
    <NavigationContainer ref={navigation}>
      <Stack.Navigator screenLayout={(props) => <Deferred {...props} />} screenOptions={options}>
        <Stack.Screen name="Home" component={Home} />
        <Stack.Screen name="Details" component={Page} />
        <Stack.Screen name="Settings" component={Page} />
        <Stack.Screen
          name="Volume"
          component={Slider}
          options={{ fullScreenGestureEnabled: false }}
        />
      </Stack.Navigator>
    </NavigationContainer>,
    { wrapper: ThemeProvider },
  );
  const go = (name: string) => act(async () => navigation.navigate(name));
  return {
    go,
    back: () => act(async () => navigation.goBack()),
    toggle: () => act(() => toggleTheme()),
  };
}

test('the focused screen switches at once, the one beneath it next, and then the rest', async () => {
  const app = start();
  await app.go('Details');
  await app.go('Settings');
  await app.toggle();
  expect(darkScreens()).toEqual(['Settings']);
  await nextFrame();
  expect(darkScreens()).toEqual(['Details', 'Settings']);
  for (let frame = 0; frame < 3; frame++) await nextFrame();
  expect(darkScreens()).toEqual(['Feed', 'Inbox', 'Details', 'Settings']);
});

test.each([false, true])(
  'a screen is new as soon as it is returned to, with freezeOnBlur %p',
  async (freezeOnBlur) => {
    const app = start({ freezeOnBlur });
    await app.go('Details');
    await app.go('Settings');
    await act(() => jest.advanceTimersByTimeAsync(1000));
    await app.toggle();
    await app.back();
    expect(darkScreens()).toContain('Details');
    await app.back();
    expect(darkScreens()).toContain('Feed');
    await app.go('Inbox');
    expect(darkScreens()).toContain('Inbox');
  },
);

test("a screen with a slider can turn off iOS 26's swipe back from anywhere", async () => {
  await start().go('Volume');
  const screens = screen.UNSAFE_root.findAll(({ type }: { type: unknown }) => type === 'RNSScreen');
  const { props } = screens.find(
    (one) => one.findAllByProps({ accessibilityRole: 'adjustable' }).length,
  )!;
  expect(props.fullScreenSwipeEnabled).toBe('false');
});
