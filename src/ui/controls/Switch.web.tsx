import { View, type SwitchProps } from 'react-native';
import { component, type Component } from '../shared/component';
import { Control, controlStates } from '../shared/Control';
import { forcedEdge, forcedFill, PRINTED_WHOLE } from '../shared/forcedColors';
import { makeSheet } from '../shared/makeSheet';
import { useThemedProps } from '../shared/useThemedProps';

const useStyles = /* @__PURE__ */ makeSheet((theme, { value, disabled }: SwitchProps) => {
  const { colors } = theme;
  const size = value ? 24 : 16;
  const animate = (transitionProperty: string) => ({
    transitionProperty,
    transitionDuration: `${theme.motion.duration.short3}ms`,
  });
  const onColor = disabled ? colors.onSurfaceVariant : colors.primary;
  return {
    ...controlStates(theme, value ? colors.onPrimary : colors.onSurface, colors.secondary),
    control: {
      flexDirection: 'row',
      alignItems: 'center',
      width: 52,
      height: 32,
      borderRadius: 16,
      borderWidth: 2,
      borderColor: value ? 'transparent' : colors.outline,
      backgroundColor: value ? onColor : colors.surfaceContainerHighest,
      opacity: disabled ? theme.stateLayer.disabledContent : 1,
      ...PRINTED_WHOLE,
    },
    edge: value ? forcedEdge('Highlight', 16, 2) : forcedEdge('ButtonText', 2, 2),
    target: { position: 'absolute', top: -10, bottom: -10, left: 0, right: 0 },
    // A spacer moves the thumb, because flex layout mirrors by itself.
    spacer: { flexGrow: value ? 1 : 0, ...animate('flex-grow') },
    thumb: {
      width: size,
      height: size,
      margin: (28 - size) / 2,
      borderRadius: 12,
      backgroundColor: value ? colors.onPrimary : colors.outline,
      ...forcedFill(value ? 'HighlightText' : 'ButtonText', size),
      ...animate('width, height, margin, border-width'),
    },
  };
});

/** Material's switch, drawn here because react-native-web's takes its colours in JavaScript. */
export const Switch: Component<SwitchProps, View> = /* @__PURE__ */ component<SwitchProps, View>(
  'Switch',
  function Switch(given, ref) {
    const [scope, props] = useThemedProps('Switch', given);
    const { value, onValueChange, onChange, trackColor, thumbColor, style, ...passed } = props;
    const styles = useStyles(scope, { value: !!value, disabled: !!props.disabled });
    const track = trackColor?.[value ? 'true' : 'false'];
    return (
      <Control
        role="switch"
        aria-checked={!!value}
        {...passed}
        ref={ref}
        styles={styles}
        style={[track ? { backgroundColor: track } : null, style]}
        onPress={() => {
          // There is no native event here, so this has only the part that callers read.
          onChange?.({ nativeEvent: { value: !value } } as never);
          onValueChange?.(!value);
        }}
      >
        <View style={styles.target} />
        <View style={styles.spacer} />
        <View style={[styles.thumb, thumbColor ? { backgroundColor: thumbColor } : null]} />
      </Control>
    );
  },
);
