import type { FontWeight, StandardTheme } from '../core/themes/standardTheme';
import { fontFile } from '../standard/fontFile';
import { systemFace } from '../standard/systemFace';

export type Font = { fontFamily: string; fontWeight: FontWeight };

/** A file has its weight built in, and Android drops to the system font if asked for it again. */
export function fontOf(theme: StandardTheme, { fontFamily, fontWeight }: Font): Font {
  const file = fontFile(theme.fontFiles, fontFamily, Number(fontWeight));
  if (file) return { fontFamily: file, fontWeight: '400' };
  return { fontFamily: systemFace(fontFamily, fontWeight), fontWeight };
}
