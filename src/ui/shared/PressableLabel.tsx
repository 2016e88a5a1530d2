import type { ReactNode } from 'react';
import { Pressable, type PressableProps } from 'react-native';

/** Lets a press on a control's title reach the control. Keys and screen readers go to the control itself. */
export const PressableLabel = (props: PressableProps): ReactNode => (
  <Pressable accessible={false} focusable={false} tabIndex={-1} {...props} />
);
