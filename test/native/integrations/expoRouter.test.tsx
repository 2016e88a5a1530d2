import { act, render } from '@testing-library/react-native';
import type { ReactNode } from 'react';
import { createTheming } from 'react-native-livery';
import { standardPalette } from 'react-native-livery/standard';
import { Text } from 'react-native-livery/ui';
import { darkScreens, nextFrame } from '../../support/deferredScreens';
import { installed } from '../../support/expoPackages';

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
