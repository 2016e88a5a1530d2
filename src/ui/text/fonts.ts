import { Platform, type TextStyle } from 'react-native';
import type { FontFiles } from '../../standard/standardTheme';
import type { Tokens } from '../../core/base/values';
import { fontFile } from '../../standard/fontFile';
import { isWeb } from '../shared/isWeb';

export type Font = Pick<TextStyle, 'fontFamily' | 'fontWeight' | 'fontStyle'>;

const WEIGHTS: Record<string, number> = {
  ultralight: 100,
  thin: 200,
  light: 300,
  medium: 500,
  semibold: 600,
  bold: 700,
  condensedBold: 700,
  heavy: 800,
  black: 900,
};

/** The font as the platform must be told it: by its file's name, if the theme lists one. */
export function pickFont(files: FontFiles | undefined, font: Font): Font {
  const { fontFamily = '', fontWeight = 'normal', fontStyle = 'normal' } = font;
  const weight = Number(fontWeight) || (WEIGHTS[fontWeight] ?? 400);
  const file = fontFile(files, fontFamily, weight, fontStyle === 'italic');
  if (!file) return { fontFamily, fontWeight, fontStyle };
  // Asked to embolden or slant the file, Android falls back to the system font, and a browser does
  // it a second time. iOS needs the slant, as it chooses among the files of the family.
  const isUpright = file === fontFile(files, fontFamily, weight);
  const keepsSlant = isWeb ? isUpright : Platform.OS === 'ios';
  return { fontFamily: file, fontWeight: 'normal', fontStyle: keepsSlant ? fontStyle : 'normal' };
}

/** In a browser only `rem` follows the reader's font size. Native text scales by itself. */
export function scalable<Style extends object>(style: Style): Style {
  if (!isWeb) return style;
  const scaled = { ...style } as Tokens;
  for (const key of ['fontSize', 'lineHeight']) {
    if (typeof scaled[key] === 'number') scaled[key] = `${scaled[key] / 16}rem`;
  }
  return scaled as Style;
}
