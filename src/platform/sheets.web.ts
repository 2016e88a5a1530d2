import { createNativeWebRenderer } from '../sheets/web/nativeWebRenderer';
import type { SheetStrategy } from '../sheets/cache/sharedSheet';
import { webSheets } from '../sheets/web/webSheets';
import { getStyleSheet } from './styleSheet';

let strategy: SheetStrategy | undefined;

export const sheets: SheetStrategy = (request) =>
  (strategy ??= webSheets(createNativeWebRenderer(getStyleSheet())))(request);
