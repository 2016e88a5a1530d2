import { createNativeWebRenderer } from '../sheets/web/nativeWebRenderer';
import type { Renderer } from '../sheets/cache/sharedSheet';
import { webSheets } from '../sheets/web/webSheets';
import { getStyleSheet } from './styleSheet';

let strategy: Renderer | undefined;

export const sheets: Renderer = (request) =>
  (strategy ??= webSheets(createNativeWebRenderer(getStyleSheet())))(request);
