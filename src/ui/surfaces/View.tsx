import { View as NativeView, type ViewProps as NativeViewProps } from 'react-native';
import { component, type Component } from '../shared/component';
import { useThemedProps } from '../shared/useThemedProps';
import { useSurface, type SurfaceProps } from './useSurface';

export interface ViewProps extends NativeViewProps, SurfaceProps {}

export const View: Component<ViewProps, NativeView> = /* @__PURE__ */ component<
  ViewProps,
  NativeView
>('View', function View(given, ref) {
  const [scope, props] = useThemedProps('View', given);
  const [fill, passed] = useSurface(scope, 'View', props);
  return <NativeView {...passed} ref={ref} style={[fill, passed.style]} />;
});
