import type { WebStyleSheet } from '../sheets/web/nativeWebStyles';

/** Loaded on first use, so that a script can import a native-only app's theme in plain Node. */
export function getStyleSheet(): WebStyleSheet {
  // In this form, react-native-web's Babel plugin points it at the copy that the app uses.
  const { StyleSheet } = require('react-native-web');
  return StyleSheet;
}
