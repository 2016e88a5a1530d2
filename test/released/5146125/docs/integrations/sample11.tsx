import { NavigationBar } from 'expo-navigation-bar';
import * as SystemUI from 'expo-system-ui';
import { useEffect } from 'react';
import { useTheme, useThemeState } from './theme';

export function SystemBars() {
  const background = useTheme((theme) => theme.colors.background);
  const scheme = useThemeState((state) => state.scheme);
  useEffect(() => void SystemUI.setBackgroundColorAsync(background), [background]);
  return <NavigationBar style={scheme === 'dark' ? 'light' : 'dark'} />;
}
