import { Appearance } from 'react-native';
import type { SetAppearance } from './appearance';

// react-native-web has the method from 0.22.
export const setAppearance: SetAppearance = (scheme) =>
  Appearance.setColorScheme?.(scheme ?? 'auto');
