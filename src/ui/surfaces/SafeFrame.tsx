import { View } from 'react-native';
import { component, type Component } from '../shared/component';
import type { SafeFrameProps } from './edges';

function loadPeer(): { SafeAreaView?: Component<SafeFrameProps, View> } | undefined {
  try {
    // Metro lets a module be missing only if its require() stands directly in a try block.
    return require('react-native-safe-area-context');
  } catch {
    return undefined;
  }
}

// At import, because up to Metro 0.82.4 a require() that fails at any other time ends the app.
const peer = /* @__PURE__ */ loadPeer();

const FILL = { flex: 1 };

/** Fills the window, and keeps its content clear of notches and system bars where it can. */
export const SafeFrame: Component<SafeFrameProps, View> = /* @__PURE__ */ component<
  SafeFrameProps,
  View
>('SafeFrame', function SafeFrame({ edges, style, ...props }, ref) {
  const SafeAreaView = peer?.SafeAreaView;
  const common = { ...props, ref, style: [FILL, style] };
  return SafeAreaView ? <SafeAreaView {...common} edges={edges} /> : <View {...common} />;
});
