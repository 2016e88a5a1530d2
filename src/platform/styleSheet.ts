import { StyleSheet } from 'react-native';
import type { WebStyleSheet } from '../sheets/web/nativeWebStyles';

export const getStyleSheet = (): WebStyleSheet => StyleSheet as unknown as WebStyleSheet;
