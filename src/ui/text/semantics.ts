import type { TextProps } from 'react-native';
import { isWeb } from '../shared/isWeb';
import { plainKey, type KeyEvent, type KeyProps } from '../shared/keys';
import { HEADING_LEVELS, type TextVariant } from './variants';

/** The props that announce a heading. The caller's own role or level wins. */
export function headingProps(
  variant: TextVariant,
  props: TextProps & { 'aria-level'?: number },
): object | undefined {
  const level = HEADING_LEVELS[variant];
  if (!level || props.role || props.accessibilityRole) return undefined;
  if (!isWeb) return { accessibilityRole: 'header' };
  return { role: 'heading', 'aria-level': props['aria-level'] ?? level };
}

/** What `aria-hidden` stands for. Up to React Native 0.81, its `Text` ignores that prop. */
export const HIDDEN: TextProps = {
  accessibilityElementsHidden: true,
  importantForAccessibility: 'no-hide-descendants',
};

/** React Native makes pressable text a link. react-native-web leaves it out of a keyboard's reach. */
export function webLinkProps(props: TextProps & KeyProps & { href?: string }): object | undefined {
  const { href, role, accessibilityRole, disabled, onPress, onKeyDown } = props;
  if (href != null || role === 'button' || accessibilityRole === 'button') return undefined;
  return {
    ...(!role && !accessibilityRole && { role: 'link' }),
    ...(disabled && { 'aria-disabled': true, onPress: undefined }),
    onKeyDown(event: KeyEvent) {
      onKeyDown?.(event);
      // react-native-web hands a key's event to `onPress` too, though the type is a touch's.
      if (plainKey(event) === 'Enter' && !disabled) onPress?.(event as never);
    },
  };
}
