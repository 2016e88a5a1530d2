import { useEffect, useId, useImperativeHandle, useRef, useState, type ComponentRef } from 'react';
import {
  AccessibilityInfo,
  Platform,
  TextInput as NativeTextInput,
  View,
  type StyleProp,
  type TextInputProps as NativeTextInputProps,
  type ViewStyle,
} from 'react-native';
import { unreadStyle } from '../../sheets/web/unreadStyle';
import { component, type Component } from '../shared/component';
import { isWeb } from '../shared/isWeb';
import { usePictureShiftsPadding } from '../shared/picture';
import { PressableLabel } from '../shared/PressableLabel';
import { useThemedProps } from '../shared/useThemedProps';
import { ownFont } from '../text/fonts';
import { Text } from '../text/Text';
import { FramedInput } from './FramedInput';
import { useTextInputSheet } from './textInputSheet';

export interface TextInputProps extends NativeTextInputProps {
  /** Shown above the field, and its name for screen readers. */
  label?: string;
  /** Marks the field as invalid. A message is shown below it, and announced. */
  error?: string | boolean;
  disabled?: boolean;
  /** For the view round the label, the field and the message. `style` is the field's. */
  containerStyle?: StyleProp<ViewStyle>;
}

export const TextInput: Component<TextInputProps, NativeTextInput> = /* @__PURE__ */ component<
  TextInputProps,
  NativeTextInput
>('TextInput', function TextInput(given, ref) {
  const [scope, props] = useThemedProps('TextInput', given);
  const { label, error, disabled, containerStyle, style, ...passed } = props;
  const [isFocused, setFocused] = useState(false);
  const styles = useTextInputSheet(scope, {
    isFocused: isFocused && !disabled,
    isInvalid: !!error,
    isDisabled: !!disabled,
    isMultiline: !!props.multiline,
  });
  const messageId = useId();
  const message = typeof error === 'string' && error ? error : undefined;
  useEffect(() => {
    // iOS has no live regions.
    if (message && Platform.OS === 'ios') AccessibilityInfo.announceForAccessibility(message);
  }, [message]);
  const name = props['aria-label'] ?? props.accessibilityLabel ?? label;
  const semantics = isWeb
    ? {
        'aria-label': name,
        'aria-invalid': !!error,
        'aria-describedby': message && messageId,
        disabled,
      }
    : { accessibilityLabel: name, accessibilityHint: message, 'aria-disabled': disabled };
  const note = (
    <Text variant="labelLarge" aria-hidden={!isWeb} style={styles.note}>
      {label}
    </Text>
  );
  const Field = usePictureShiftsPadding() ? FramedInput : NativeTextInput;
  const input = useRef<ComponentRef<typeof NativeTextInput>>(null);
  useImperativeHandle(ref, () => input.current!, []);
  const isEditable = !disabled && props.editable !== false && !props.readOnly;
  // On the web the <label> does this.
  const title = isWeb ? (
    note
  ) : (
    <PressableLabel onPress={() => isEditable && input.current?.focus()}>{note}</PressableLabel>
  );
  const field = (
    <Field
      placeholderTextColor={unreadStyle(styles.placeholder)!.color as string}
      {...styles.native[0]}
      {...semantics}
      {...passed}
      {...(disabled && { editable: false })}
      ref={input}
      style={[styles.input, style, ownFont(styles.font[0], style)]}
      onFocus={(event) => {
        setFocused(true);
        props.onFocus?.(event);
      }}
      onBlur={(event) => {
        setFocused(false);
        props.onBlur?.(event);
      }}
    />
  );
  return (
    <View
      // React Native's types lack this role, which makes react-native-web render a <label>.
      {...(isWeb && { role: 'label' as never, 'aria-disabled': disabled })}
      style={[styles.container, containerStyle]}
    >
      {label ? title : null}
      {field}
      {message && (
        <Text
          variant="bodySmall"
          id={messageId}
          role="alert"
          accessibilityLiveRegion="polite"
          style={styles.note}
        >
          {message}
        </Text>
      )}
    </View>
  );
});
