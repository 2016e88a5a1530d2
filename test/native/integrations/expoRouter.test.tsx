// Expo Router is the example's, and is given this folder's copies of what the two must share.
import { act, render } from '@testing-library/react-native';
import type { ReactNode } from 'react';
import { createTheming } from 'react-native-livery';
import { standardPalette } from 'react-native-livery/standard';
import { Text } from 'react-native-livery/ui';
import { darkScreens, nextFrame } from '../../support/deferredScreens';

const installed = (name: string) => `../../../example/node_modules/${name}`;
for (const name of ['react', 'react/jsx-runtime', 'react-native-screens']) {
  const own = require(name);
  jest.doMock(installed(name), () => own);
}
const safeArea = require('react-native-safe-area-context/jest/mock').default;
jest.doMock(installed('react-native-safe-area-context'), () => safeArea);
// Only the native halves of Expo's modules are stood in for.
const nativeModules = {
  requireNativeModule: () => ({ getLinkingURL: () => null, addListener: () => ({ remove() {} }) }),
  requireOptionalNativeModule: (name: string) => (name === 'ExponentConstants' ? {} : null),
  requireNativeView: (name: string) => name,
  requireNativeViewManager: (name: string) => name,
  Platform: require('react-native').Platform,
};
for (const name of ['expo', 'expo-modules-core']) jest.doMock(installed(name), () => nativeModules);
jest.useFakeTimers();

const { ExpoRoot, router, Stack, useIsFocused } = require(installed('expo-router'));
const { inMemoryContext } = require(installed('expo-router/build/testing-library/context-stubs'));

test('under Expo Router, hidden screens switch later, and at once when they are returned to', async () => {
  const { ThemeProvider, ThemeScope, toggleTheme } = createTheming(standardPalette);
  function Deferred({ children }: { children: ReactNode }) {
    return <ThemeScope defer={!useIsFocused()}>{children}</ThemeScope>;
  }
  const page = (name: string) => () => <Text testID="page">{name}</Text>;
  const context = inMemoryContext({
    _layout: () => (
      <ThemeProvider>
        <Stack screenLayout={(props: { children: ReactNode }) => <Deferred {...props} />} />
      </ThemeProvider>
    ),
    index: page('index'),
    trail: page('trail'),
    settings: page('settings'),
  });
  render(<ExpoRoot context={context} location="/" />);
  for (const path of ['/trail', '/settings']) await act(async () => router.push(path));

  await act(() => toggleTheme());
  expect(darkScreens()).toEqual(['settings']);
  await nextFrame();
  expect(darkScreens()).toEqual(['trail', 'settings']);
  await act(async () => router.dismissAll());
  expect(darkScreens()).toEqual(['index']);
});
