import type { ReactNode } from 'react';
import type { StyleProp, TextStyle } from 'react-native';
import { useThemedProps } from '../shared/useThemedProps';
import { Inherit } from './Inherit';

export interface TextScopeProps {
  /** Only the inheritable properties are used. */
  style?: StyleProp<TextStyle>;
  children?: ReactNode;
}

/** Sets text styles for every `Text` below it. It renders no view. */
export function TextScope(props: TextScopeProps): ReactNode {
  const [, { style, children }] = useThemedProps('TextScope', props);
  return (
    <Inherit source="TextScope" style={style}>
      {children}
    </Inherit>
  );
}
