import AsyncStorage from '@react-native-async-storage/async-storage';
import type { ReactNode } from 'react';
import { ActivityIndicator } from 'react-native';
import { createTheming } from 'react-native-livery';
import { dark, light } from './theme';

const { ThemeProvider } = createTheming({ light, dark, storage: AsyncStorage });

export const Root = ({ children }: { children: ReactNode }) => (
  <ThemeProvider fallback={<ActivityIndicator />}>{children}</ThemeProvider>
);
