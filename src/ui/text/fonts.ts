import { Platform, type TextStyle } from 'react-native';
import type { FontFiles } from '../../core/themes/standardTheme';
import type { Tokens } from '../../core/base/values';
import { unreadStyle } from '../../sheets/web/unreadStyle';
import { fontFile } from '../../standard/fontFile';
import { systemFace } from '../../standard/systemFace';
import { hasNamedFaces } from '../../standard/systemFonts';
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

/** The font as the platform must be told it: by its file's name if the theme lists one, or its face's. */
function pickFont(files: FontFiles | undefined, font: Font): Font {
  const { fontFamily = '', fontWeight = 'normal', fontStyle = 'normal' } = font;
  const weight = Number(fontWeight) || (WEIGHTS[fontWeight] ?? 400);
  const file = fontFile(files, fontFamily, weight, fontStyle === 'italic');
  if (!file) return { fontFamily: systemFace(fontFamily, weight), fontWeight, fontStyle };
  // Asked to embolden or slant the file, Android falls back to the system font, and a browser does
  // it a second time. iOS needs the slant, as it chooses among the files of the family.
  const isUpright = file === fontFile(files, fontFamily, weight);
  const keepsSlant = isWeb ? isUpright : Platform.OS === 'ios';
  return { fontFamily: file, fontWeight: 'normal', fontStyle: keepsSlant ? fontStyle : 'normal' };
}

/** Whether a style says anything on which the choice of a file or a face depends. */
export const setsFont = (style: Font | undefined): boolean =>
  (style?.fontFamily ?? style?.fontWeight ?? style?.fontStyle) != null;

/** `style` with its font picked. Only a file may need the weight or the slant to change. */
export function withFont<Style extends Font>(files: FontFiles | undefined, style: Style): Style {
  if (files) return { ...style, ...pickFont(files, style) };
  return hasNamedFaces() ? { ...style, fontFamily: pickFont(files, style).fontFamily } : style;
}

/** A font before its file or face was picked, with what picking takes. */
export type UnpickedFont = Font & { files?: FontFiles };

/** Nothing, where nothing is picked. */
export const unpickedFont = (
  files: FontFiles | undefined,
  { fontFamily, fontWeight, fontStyle }: Font,
): UnpickedFont | undefined =>
  files || hasNamedFaces() ? { files, fontFamily, fontWeight, fontStyle } : undefined;

/** The style that picks the font again, if `style` changes it. */
export function ownFont(unpicked: UnpickedFont | undefined, style: unknown): Font | undefined {
  const given: Font | undefined = unpicked && unreadStyle(style);
  if (!unpicked || !given || !setsFont(given)) return undefined;
  return withFont(unpicked.files, {
    fontFamily: given.fontFamily ?? unpicked.fontFamily,
    fontWeight: given.fontWeight ?? unpicked.fontWeight,
    fontStyle: given.fontStyle ?? unpicked.fontStyle,
  });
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
