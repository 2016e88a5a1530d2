import { View as NativeView, type ViewProps as NativeViewProps } from 'react-native';
import type { Tokens } from '../../core/base/values';
import { useStandardScope } from '../../standard/useStandardScope';
import { bareHosts } from '../../hosts/bareHosts';
import { component, type Component } from '../shared/component';
import { useOverDefaults } from '../shared/useThemedProps';
import { bareView } from './bareView';
import { useSurface, withoutSurface, type SurfaceProps } from './useSurface';

export interface ViewProps extends NativeViewProps, SurfaceProps {}

const VIEW = { name: 'View' };

// Apps mount these by the thousand: see bench/suites/ui.mjs before adding a hook or a copy.
export const View: Component<ViewProps, NativeView> = /* @__PURE__ */ component<
  ViewProps,
  NativeView
>('View', function View(given, ref) {
  const scope = useStandardScope();
  const props = useOverDefaults(scope, VIEW, given);
  const { fill, children } = useSurface(scope, 'View', props);
  const hosts = bareHosts();
  const bare = hosts && bareView(hosts.view, props as Tokens, fill as Tokens, children, ref);
  if (bare) return bare;
  const passed = { ...withoutSurface(props), style: [fill, props.style], children };
  return hosts ? hosts.view.wrap({ ...passed, ref }) : <NativeView {...passed} ref={ref} />;
});
