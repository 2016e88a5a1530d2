import { StyleSheet } from 'react-native';
import type { WebStyleSheet } from '../styles/nativeWebRenderer';

export const getStyleSheet = (): WebStyleSheet => StyleSheet as unknown as WebStyleSheet;
