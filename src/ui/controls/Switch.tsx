import { Platform, Switch as NativeSwitch, type SwitchProps } from 'react-native';
import { component, type Component } from '../shared/component';
import { makeSheet, type Data } from '../shared/makeSheet';
import { useThemedProps } from '../shared/useThemedProps';

const usePaints = /* @__PURE__ */ makeSheet(({ colors }) => {
  // Android's thumb is wider than its track, so it must stand out from the page itself.
  const isAndroid = Platform.OS === 'android';
  const paints = {
    trackOn: isAndroid ? colors.inversePrimary : colors.primary,
    trackOff: isAndroid ? colors.outlineVariant : colors.surfaceContainerHighest,
    thumbOn: isAndroid ? colors.primary : colors.onPrimary,
    thumbOff: colors.outline,
  };
  return { paints: [paints] as Data<typeof paints> };
});

export const Switch: Component<SwitchProps, NativeSwitch> = /* @__PURE__ */ component<
  SwitchProps,
  NativeSwitch
>('Switch', function Switch(given, ref) {
  const [scope, props] = useThemedProps('Switch', given);
  const [paints] = usePaints(scope).paints;
  const trackOff = props.trackColor?.false ?? paints.trackOff;
  return (
    <NativeSwitch
      accessibilityLabel={props['aria-label']}
      thumbColor={props.value ? paints.thumbOn : paints.thumbOff}
      ios_backgroundColor={trackOff}
      {...props}
      trackColor={{ false: trackOff, true: props.trackColor?.true ?? paints.trackOn }}
      ref={ref}
    />
  );
});
