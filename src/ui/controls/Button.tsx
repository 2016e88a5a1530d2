import { useContext, type ReactNode } from 'react';
import {
  ActivityIndicator,
  type PressableProps,
  type StyleProp,
  type TextStyle,
  type View,
} from 'react-native';
import { unreadStyle } from '../../sheets/web/unreadStyle';
import { component, type Component } from '../shared/component';
import { Control } from '../shared/Control';
import { Icon, type IconSource } from '../shared/Icon';
import type { Style } from '../shared/makeSheet';
import { useThemedProps } from '../shared/useThemedProps';
import { cascadeContext } from '../text/cascade';
import { Text } from '../text/Text';
import { useButtonSheet, type ButtonShape, type ButtonVariant } from './buttonSheet';

export interface ButtonProps extends Omit<PressableProps, 'children'> {
  variant?: ButtonVariant;
  shape?: ButtonShape;
  icon?: IconSource;
  /** Shows a spinner in place of the icon, and ignores presses. The button keeps the focus. */
  loading?: boolean;
  /** The label, as React Native's own button takes it. `children` wins. */
  title?: string;
  /** Its `color` also goes to the icon. */
  labelStyle?: StyleProp<TextStyle>;
  children?: ReactNode;
}

const BUSY = {
  'aria-busy': true,
  'aria-disabled': true,
  onPress: undefined,
  onPressIn: undefined,
  onPressOut: undefined,
  onLongPress: undefined,
};

const spinner: IconSource = ({ color }) => <ActivityIndicator size="small" color={color} />;

export const Button: Component<ButtonProps, View> = /* @__PURE__ */ component<ButtonProps, View>(
  'Button',
  function Button(given, ref) {
    const [scope, props] = useThemedProps('Button', given);
    const {
      variant = 'filled',
      shape = 'pill',
      icon,
      loading,
      title,
      children = title,
      labelStyle,
      ...passed
    } = props;
    const { lightSurface, darkSurface } = useContext(cascadeContext());
    const hasLabel = children != null;
    const isDisabled = !!props.disabled;
    const styles = useButtonSheet(scope, {
      variant,
      shape,
      isDisabled,
      hasLabel,
      lightSurface,
      darkSurface,
    });
    const source = loading ? spinner : icon;
    const color = unreadStyle(labelStyle)?.color;
    const ink = color ? ({ color } as Style) : styles.ink;
    return (
      <Control
        role={passed.accessibilityRole ? undefined : 'button'}
        {...passed}
        {...(loading && BUSY)}
        ref={ref}
        styles={styles}
      >
        {source ? <Icon scope={scope} source={source} size={hasLabel ? 20 : 24} ink={ink} /> : null}
        {hasLabel && (
          <Text variant="labelLarge" selectable={false} style={[styles.label, labelStyle]}>
            {children}
          </Text>
        )}
      </Control>
    );
  },
);
