import type { Appearance } from 'react-native';
import type { SetAppearance } from '../core/store/device';

/** A test with a DOM can use this build and have no react-native-web, or none that it can load. */
function load(): Partial<typeof Appearance> | undefined {
  try {
    const { Appearance } = require('react-native-web');
    return Appearance;
  } catch {
    return undefined;
  }
}

export const setAppearance: SetAppearance = (scheme) => load()?.setColorScheme?.(scheme ?? 'auto');
