import { useImperativeHandle, useRef, type ComponentRef } from 'react';
import { Pressable, StyleSheet, TextInput, type TextInputProps } from 'react-native';
import type { Tokens } from '../../core/base/values';
import { component, type Component } from '../shared/component';
import { INHERITED } from '../text/cascade';

const isForText = (name: string) =>
  INHERITED.test(name) || name === 'textAlignVertical' || name === 'verticalAlign';

/** React Native's `TextInput`, with its padding, border and the rest of its box on a view round it. */
export const FramedInput: Component<TextInputProps, TextInput> = /* @__PURE__ */ component<
  TextInputProps,
  TextInput
>('FramedInput', function FramedInput({ style, onLayout, ...props }, ref) {
  const input = useRef<ComponentRef<typeof TextInput>>(null);
  useImperativeHandle(ref, () => input.current!, []);
  const box: Tokens = { justifyContent: 'center' };
  const text: Tokens = { padding: 0, flexGrow: 1, flexShrink: 1 };
  for (const [name, value] of Object.entries(StyleSheet.flatten(style) ?? {})) {
    (isForText(name) ? text : box)[name] = value;
  }
  const isEditable = props.editable !== false && !props.readOnly;
  return (
    <Pressable
      accessible={false}
      focusable={false}
      android_disableSound
      onPress={() => isEditable && input.current?.focus()}
      onLayout={onLayout}
      style={box}
    >
      <TextInput {...props} ref={input} style={text} />
    </Pressable>
  );
});
