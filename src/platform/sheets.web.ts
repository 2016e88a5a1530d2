import type { SheetCompiler } from '../sheets/cache/compiler';
import { createNativeWebRenderer } from '../sheets/web/nativeWebRenderer';
import { createNativeWebStyles } from '../sheets/web/nativeWebStyles';
import { webBuild, type WebBuild } from '../sheets/web/webBuild';
import { webSheets } from '../sheets/web/webSheets';
import { createServerPage } from './serverPage';
import { getStyleSheet } from './styleSheet';
import { countRules } from './valueRules';

// Made on first use, since plain Node loads react-native-web only then.
let compiler: SheetCompiler<WebBuild> | undefined;

export const sheets: SheetCompiler<WebBuild> = {
  build: webBuild,
  present(...args) {
    compiler ??= webSheets(
      createNativeWebRenderer(createNativeWebStyles(getStyleSheet()), countRules),
    );
    return compiler.present(...args);
  },
  createPage: createServerPage,
};
