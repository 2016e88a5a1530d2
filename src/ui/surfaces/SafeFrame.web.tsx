import { View } from 'react-native';
import { useStandardScope } from '../../standard/useStandardScope';
import { component, type Component } from '../shared/component';
import { makeSheet } from '../shared/makeSheet';
import type { Edge, SafeFrameProps } from './edges';

// Insets are clear borders, so that they add to the caller's padding.
const useStyles = /* @__PURE__ */ makeSheet(() => {
  const inset = (edge: Edge) => `env(safe-area-inset-${edge}, 0px)`;
  return {
    // As tall as the window on a bare page; inside a navigator it shrinks to the room there is.
    frame: { flexGrow: 1, flexShrink: 1, height: '100dvh', borderColor: 'transparent' },
    top: { borderTopWidth: inset('top') },
    right: { borderRightWidth: inset('right') },
    bottom: { borderBottomWidth: inset('bottom') },
    left: { borderLeftWidth: inset('left') },
  };
});

export const SafeFrame: Component<SafeFrameProps, View> = /* @__PURE__ */ component<
  SafeFrameProps,
  View
>('SafeFrame', function SafeFrame({ edges, style, ...props }, ref) {
  const styles = useStyles(useStandardScope());
  const insets = edges.map((edge) => styles[edge]);
  return <View {...props} ref={ref} style={[styles.frame, insets, style]} />;
});
