import { I18nManager } from 'react-native';
import { isWeb } from './isWeb';

export interface KeyEvent {
  currentTarget: unknown;
  nativeEvent: Pick<KeyboardEvent, 'key'> &
    Partial<Pick<KeyboardEvent, 'repeat' | 'altKey' | 'ctrlKey' | 'metaKey'>>;
  preventDefault(): void;
  isDefaultPrevented(): boolean;
}

export interface KeyProps {
  onKeyDown?(event: KeyEvent): void;
}

/** The key that was pressed, unless it is part of a shortcut such as the browser's "back". */
export const plainKey = ({ nativeEvent: press }: KeyEvent): string =>
  press.altKey || press.ctrlKey || press.metaKey ? '' : press.key;

/** On the web the direction may be set on any ancestor, so only the element can tell. */
export const isRightToLeft = (element: unknown): boolean =>
  isWeb ? getComputedStyle(element as Element).direction === 'rtl' : I18nManager.isRTL;

/** 1 for the arrow that points along the line, -1 for the one against it, and 0 for other keys. */
export function alongLine(key: string, isReversed: boolean): number {
  if (key !== 'ArrowRight' && key !== 'ArrowLeft') return 0;
  return (key === 'ArrowRight') === isReversed ? -1 : 1;
}
