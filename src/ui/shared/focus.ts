import { useState } from 'react';
import type { ViewProps } from 'react-native';
import { isWeb } from './isWeb';

type FocusProps = Pick<ViewProps, 'onFocus' | 'onBlur'>;

/** Material's focus indicator. */
export const focusRing = (outlineColor: string): object => ({
  outlineColor,
  outlineStyle: 'solid',
  outlineWidth: 3,
  outlineOffset: 2,
});

/**
 * Whether the keyboard has put the focus here. Returns that, the handlers that track it and call
 * the given ones, and a setter for input that shows or hides the ring while the focus stays.
 */
export function useFocusRing({
  onFocus,
  onBlur,
}: FocusProps): [isShown: boolean, handlers: FocusProps, setShown: (isShown: boolean) => void] {
  const [isShown, setShown] = useState(false);
  const handlers: FocusProps = {
    onFocus(event) {
      setShown(!isWeb || (event.target as unknown as Element).matches(':focus-visible'));
      onFocus?.(event);
    },
    onBlur(event) {
      setShown(false);
      onBlur?.(event);
    },
  };
  return [isShown, handlers, setShown];
}
