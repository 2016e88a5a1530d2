import { Appearance } from 'react-native';
import type { SetAppearance } from '../core/store/device';

// react-native-web has the method from 0.22.
export const setAppearance: SetAppearance = (scheme) =>
  Appearance.setColorScheme?.(scheme ?? 'auto');
