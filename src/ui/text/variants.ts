import { assertOneOf } from '../../core/base/errors';
import type { StandardTheme, TypeStyle, TypeVariant } from '../../core/themes/standardTheme';
import { familyOfFace } from '../../standard/systemFace';

/** Material's 15 type styles, and the five that Expo's template has. */
export type TextVariant =
  TypeVariant | 'default' | 'defaultSemiBold' | 'title' | 'subtitle' | 'link';

const ALIASES: Record<string, [TypeVariant, Partial<TypeStyle>?]> = {
  default: ['bodyLarge'],
  defaultSemiBold: ['bodyLarge', { fontWeight: '600' }],
  title: ['headlineLarge', { fontWeight: '700' }],
  subtitle: ['titleLarge', { fontWeight: '700' }],
  link: ['bodyLarge'],
};

export const HEADING_LEVELS: Partial<Record<TextVariant, number>> = {
  displayLarge: 1,
  displayMedium: 1,
  displaySmall: 1,
  headlineLarge: 1,
  title: 1,
  headlineMedium: 2,
  headlineSmall: 2,
  titleLarge: 2,
  subtitle: 2,
};

export function typeOf({ typography }: StandardTheme, variant: TextVariant): TypeStyle {
  assertOneOf('Text variant', variant, [...Object.keys(typography), ...Object.keys(ALIASES)]);
  const [base, changes] = ALIASES[variant] ?? [variant as TypeVariant];
  const type = typography[base];
  return { ...type, fontFamily: familyOfFace(type.fontFamily, type.fontWeight), ...changes };
}
