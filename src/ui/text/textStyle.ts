import { StyleSheet, type StyleProp, type TextStyle } from 'react-native';
import { memoByObject } from '../../core/base/memo';
import type { Tokens } from '../../core/base/values';
import { unreadStyle } from '../../sheets/web/unreadStyle';
import { isWeb } from '../shared/isWeb';
import type { Cascade } from './cascade';
import { withFont } from './fonts';
import type { TextSheet } from './textSheet';

// React Native would flatten the pair again for each `Text`.
const merged = /* @__PURE__ */ memoByObject((base: object) =>
  memoByObject((inherited: Tokens) => ({ ...base, ...inherited })),
);

/** The style of a `Text`: the theme's, then what it inherits from styles, then its own. */
export function textStyle(
  sheet: TextSheet,
  { style: inherited, untrimmed }: Cascade,
  style: StyleProp<TextStyle>,
): StyleProp<TextStyle> {
  if (!inherited && !style) return sheet.text;
  const own = unreadStyle(style);
  const base = (own?.fontSize ?? inherited?.fontSize) == null ? sheet.text : sheet.resized;
  const beneath = !inherited
    ? base
    : isWeb
      ? [base, untrimmed ?? inherited]
      : merged(base)(inherited);
  const all = (style ? [beneath, style] : beneath) as StyleProp<TextStyle>;
  if (!sheet.font) return all;

  const { files, ...font } = sheet.font[0];
  const given = (key: string) => own?.[key] ?? inherited?.[key];
  const keys = (Object.keys(font) as (keyof typeof font)[]).filter((key) => given(key) != null);
  for (const key of keys) {
    // A choice in CSS names no file, so a font that differs between looks has to be read.
    const isChoice = String(given(key)).startsWith('var(');
    const real = isChoice && StyleSheet.flatten([inherited, untrimmed, style] as TextStyle[]);
    // The compiler cannot tie a value's type to a key that varies.
    font[key] = (real ? real[key] : given(key)) as never;
  }
  return keys.length ? [all, withFont(files, font)] : all;
}
