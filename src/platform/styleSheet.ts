import { StyleSheet } from 'react-native';
import type { WebStyleSheet } from '../sheets/web/nativeWebRenderer';

export const getStyleSheet = (): WebStyleSheet => StyleSheet as unknown as WebStyleSheet;
