import { createNativeWebRenderer } from '../styles/nativeWebRenderer';
import type { SheetStrategy } from '../styles/sheetSource';
import { webSheets } from '../styles/webSheets';
import { getStyleSheet } from './styleSheet';

let strategy: SheetStrategy | undefined;

export const sheets: SheetStrategy = (request) =>
  (strategy ??= webSheets(createNativeWebRenderer(getStyleSheet())))(request);
