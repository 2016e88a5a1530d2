import { createNativeWebRenderer } from '../sheets/web/nativeWebRenderer';
import type { SheetCompiler } from '../sheets/cache/sharedSheet';
import { webSheets } from '../sheets/web/webSheets';
import { slotRules } from './slotRules';
import { getStyleSheet } from './styleSheet';

let compiler: SheetCompiler | undefined;

export const sheets: SheetCompiler = (request) =>
  (compiler ??= webSheets(createNativeWebRenderer(getStyleSheet(), slotRules)))(request);
