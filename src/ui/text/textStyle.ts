import type { StyleProp, TextStyle } from 'react-native';
import type { Tokens } from '../../core/values';
import { unreadStyle } from '../../styles/unreadStyle';
import { pickFont } from './fonts';
import type { TextSheet } from './textSheet';

/** The style of a `Text`: the theme's, then what it inherits from styles, then its own. */
export function textStyle(
  sheet: TextSheet,
  inherited: Tokens | undefined,
  style: StyleProp<TextStyle>,
): StyleProp<TextStyle> {
  if (!inherited && !style) return sheet.text;
  const own = unreadStyle(style);
  const given = (key: string) => own?.[key] ?? inherited?.[key];
  const base = given('fontSize') == null ? sheet.text : sheet.resized;
  const list = [base, inherited, style];
  if (!sheet.font) return list;

  const { files, ...font } = sheet.font[0];
  const keys = (Object.keys(font) as (keyof typeof font)[]).filter((key) => given(key) != null);
  if (!keys.length) return list;
  for (const key of keys) font[key] = given(key) as never;
  return [...list, pickFont(files, font)];
}
