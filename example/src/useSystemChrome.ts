import * as SystemUI from 'expo-system-ui';
import { useEffect } from 'react';
import { useTheme } from './theme';

/** Colours the root view, which shows behind the keyboard and during a rotation. */
export function useSystemChrome() {
  const background = useTheme((theme) => theme.colors.background);
  useEffect(() => {
    SystemUI.setBackgroundColorAsync(background).catch(console.warn);
  }, [background]);
}
