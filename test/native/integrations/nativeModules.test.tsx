import AsyncStorage from '@react-native-async-storage/async-storage';
import { act, render, screen, waitFor } from '@testing-library/react-native';
import { NavigationBar } from 'expo-navigation-bar';
import * as SecureStore from 'expo-secure-store';
import * as SystemUI from 'expo-system-ui';
import { useEffect } from 'react';
import { Platform, processColor, Text } from 'react-native';
import { createTheming, type ThemeStorage } from 'react-native-livery';
import { createMMKV } from 'react-native-mmkv';
import { painted } from '../../support/paintedStyle';

// Only the native halves of these packages are stood in for.
const mockPhone = { keychain: new Map<string, string>(), rootColor: 0, buttons: '' };
jest.mock(
  'expo',
  () => ({
    requireNativeModule: (name: string) =>
      ({
        ExpoSystemUI: { setBackgroundColorAsync: (color: number) => (mockPhone.rootColor = color) },
        ExpoNavigationBar: {
          setStyle: async (style: string) => (mockPhone.buttons = style),
          async setHidden() {},
        },
        ExpoSecureStore: {
          getValueWithKeySync: (key: string) => mockPhone.keychain.get(key) ?? null,
          setValueWithKeySync: (value: string, key: string) => mockPhone.keychain.set(key, value),
        },
      })[name],
  }),
  { virtual: true },
);
jest.mock('react-native-nitro-modules', () => ({}));
jest.mock('@react-native-async-storage/async-storage', () =>
  require('@react-native-async-storage/async-storage/jest/async-storage-mock'),
);

const light = { colors: { background: '#fafafa', text: '#111111' } };
const dark = { colors: { background: '#151718', text: '#eeeeee' } };

test("the root view and Android's navigation bar follow a switch", async () => {
  const { ThemeProvider, useTheme, useThemeState, setTheme } = createTheming({ light, dark });
  function SystemBars() {
    const background = useTheme((theme) => theme.colors.background);
    const scheme = useThemeState((state) => state.scheme);
    useEffect(() => void SystemUI.setBackgroundColorAsync(background), [background]);
    return <NavigationBar style={scheme === 'dark' ? 'light' : 'dark'} />;
  }
  render(<SystemBars />, { wrapper: ThemeProvider });
  const expectPhone = (color: string, buttons: string) =>
    waitFor(() =>
      expect(mockPhone).toMatchObject({
        rootColor: processColor(color),
        buttons: Platform.OS === 'android' ? buttons : '',
      }),
    );
  await expectPhone('#fafafa', 'dark');
  await act(() => setTheme({ mode: 'dark' }));
  await expectPhone('#151718', 'light');
});

test.each<[string, ThemeStorage]>([
  ['AsyncStorage', AsyncStorage],
  ['MMKV', createMMKV()],
  ['SecureStore', SecureStore],
])('%s keeps the choice for the next launch', async (_, storage) => {
  await act(() => createTheming({ light, dark, storage }).setTheme({ mode: 'dark' }));
  await act(() => new Promise(setImmediate));

  const { ThemeProvider, useTheme } = createTheming({ light, dark, storage });
  const Label = () => <Text style={{ color: useTheme().colors.text }}>Label</Text>;
  render(<Label />, { wrapper: ThemeProvider });
  expect(painted(await screen.findByText('Label'), 'color')).toBe('#eeeeee');
});
