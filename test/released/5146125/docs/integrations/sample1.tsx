import { NavigationContainer } from '@react-navigation/native';
import type { ReactNode } from 'react';
import { useNavigationTheme } from 'react-native-livery/bridges';

export function Navigation({ children }: { children: ReactNode }) {
  return <NavigationContainer theme={useNavigationTheme()}>{children}</NavigationContainer>;
}
