/**
 * The importer's rule is that everything in the input is used, known to carry no value, or
 * reported. This file is the middle part: whatever it does not know is reported.
 */
import { isObject } from '../collections';

/** Fields that describe, identify or file a token. */
const DESCRIPTIVE =
  /^[$_]?(name|title|descriptions?|comments?|notes?|docs?|documentation|version|deprecated\w*|schema|license|author|private|themeable|attributes|original|originalType|type|category|tags|group|collection|scopes|codeSyntax|exportKey|filePath|isSource|path|key|id|uuid|hiddenFromPublishing)$/;
const IDENTIFIER = /[a-z]Ids?$/;

/** For a field that React Native has no style for, the value that asks for nothing. */
const NEUTRAL: [field: RegExp, value: RegExp][] = [
  [/^(paragraph|list|hanging)|^smoothing$/i, /^(0(px|%|r?em)?|false)$/],
  [/^visible$/, /^true$/],
  [/^showShadowBehindNode$/, /^false$/],
  // Under the name of a mode, `none` is that mode's value.
  [/^(?!dark|light)/i, /^(none|normal|auto)$/i],
  [/^/, /^(null|)$/],
];

export const isDescriptive = (field: string): boolean =>
  DESCRIPTIVE.test(field) || IDENTIFIER.test(field);

/** Whether leaving this field out changes nothing that a person would see. */
export function isInert(field: string, value: unknown): boolean {
  if (isDescriptive(field)) return true;
  if (Array.isArray(value)) return !value.length;
  if (isObject(value)) return Object.entries(value).every((member) => isInert(...member));
  return NEUTRAL.some(([name, neutral]) => name.test(field) && neutral.test(String(value)));
}
