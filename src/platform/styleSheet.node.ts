import type { WebStyleSheet } from '../styles/nativeWebRenderer';

/** Loaded on first use, so that a script can import a native-only app's theme in plain Node. */
export const getStyleSheet = (): WebStyleSheet => require('react-native-web').StyleSheet;
