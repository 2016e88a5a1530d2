import { Appearance } from 'react-native';
import type { SetAppearance } from '../core/store/device';

/** `'auto'` came in React Native 0.87, and Android ignores it before. `null` crashes there from 0.82. */
function wordForOs() {
  // An import of what older versions lack would be an error to some bundlers and to the types.
  const version = require('react-native').ReactNativeVersion;
  return version && (version.major > 0 || version.minor >= 87) ? 'auto' : 'unspecified';
}

export const setAppearance: SetAppearance = (scheme) =>
  Appearance.setColorScheme(scheme ?? wordForOs());
