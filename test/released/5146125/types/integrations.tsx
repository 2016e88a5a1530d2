import AsyncStorage from '@react-native-async-storage/async-storage';
import type { Theme } from '@react-navigation/native';
import * as SecureStore from 'expo-secure-store';
import KeyValueStore from 'expo-sqlite/kv-store';
import { createTheming, type ThemeOf } from 'react-native-livery';
import {
  toNavigationTheme,
  toPaperTheme,
  useNavigationTheme,
  usePaperTheme,
} from 'react-native-livery/bridges';
import { createMaterialTheme } from 'react-native-livery/material';
import { createMMKV } from 'react-native-mmkv';
import { PaperProvider, type MD3Theme } from 'react-native-paper';
import { styled as styledWeb } from 'styled-components';
import { styled as styledNative } from 'styled-components/native';
import { dark, light } from '../support/themes';

export const theming = createTheming({ light, dark, storage: AsyncStorage });
createTheming({ light, storage: createMMKV() });
createTheming({ light, storage: SecureStore });
createTheming({ light, storage: KeyValueStore });
// @ts-expect-error A storage must be able to write.
createTheming({ light, storage: { getItem: SecureStore.getItem } });

const material = createMaterialTheme('teal', { customColors: { sale: 'red' } });
toNavigationTheme(material.dark, 'dark') satisfies Theme;
toPaperTheme(material.dark, 'dark') satisfies MD3Theme;
useNavigationTheme satisfies () => Theme;
export const Paper = () => <PaperProvider theme={usePaperTheme()}>{null}</PaperProvider>;
// @ts-expect-error The app's own theme is not a standard one.
toPaperTheme(light, 'light');

type AppTheme = ThemeOf<typeof theming>;
/* eslint-disable @typescript-eslint/no-empty-object-type */
declare module 'styled-components' {
  interface DefaultTheme extends AppTheme {}
}
declare module 'styled-components/native' {
  interface DefaultTheme extends AppTheme {}
}

export const Web = styledWeb.p`
  color: ${({ theme }) => theme.colors.text satisfies string};
  margin: ${({ theme }) => {
    // @ts-expect-error The theme has no such token.
    return theme.spacing.huge;
  }};
`;
export const Native = styledNative.Text`
  color: ${({ theme }) => theme.colors.text satisfies string};
  margin: ${({ theme }) => {
    // @ts-expect-error The theme has no such token.
    return theme.spacing.huge;
  }};
`;
