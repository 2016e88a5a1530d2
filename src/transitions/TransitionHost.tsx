import { Canvas, Picture } from '@shopify/react-native-skia';
import { createRef, useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { StyleSheet, View, type LayoutChangeEvent } from 'react-native';
import { picturedContext } from '../react/picturedContext';
import { watchReducedMotion } from './native/motion';
import { hosts, type Host } from './native/hosts';
import { createOverlay } from './native/overlay';

const FILL = { flex: 1 };

/** Comes before the children, so that the host is known when their effects set a theme. */
function Register({ host }: { host: Host }) {
  useLayoutEffect(() => {
    hosts.push(host);
    const endWatch = watchReducedMotion((isReduced) => (host.isMotionReduced = isReduced));
    return () => {
      hosts.splice(hosts.indexOf(host), 1);
      endWatch();
      host.interrupt?.();
    };
  }, [host]);
  return null;
}

function resize(host: Host, { nativeEvent }: LayoutChangeEvent) {
  const { width, height } = nativeEvent.layout;
  // After a rotation, the snapshot no longer fits.
  if (width !== host.size?.width || height !== host.size.height) host.interrupt?.();
  host.size = { width, height };
}

/** Wraps the app, inside `ThemeProvider`, and plays transitions over it. The web needs none. */
export function TransitionHost({ children }: { children?: ReactNode }): ReactNode {
  const [host] = useState<Host>(() => ({ view: createRef(), overlay: createOverlay() }));
  // Always mounted, since a new canvas is blank for its first frames. Never rendered again, since
  // Skia would then read a picture that the UI thread may be releasing.
  const canvas = useMemo(
    () => (
      <View pointerEvents="none" aria-hidden style={StyleSheet.absoluteFill}>
        <Canvas style={FILL}>
          <Picture picture={host.overlay.picture} />
        </Canvas>
      </View>
    ),
    [host],
  );
  const Pictured = picturedContext();
  return (
    <View style={FILL}>
      <Register host={host} />
      <View ref={host.view} collapsable={false} style={FILL} onLayout={(e) => resize(host, e)}>
        <Pictured value>{children}</Pictured>
      </View>
      {canvas}
    </View>
  );
}
