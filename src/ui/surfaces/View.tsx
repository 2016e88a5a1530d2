import { View as NativeView, type ViewProps as NativeViewProps } from 'react-native';
import type { Tokens } from '../../core/base/values';
import { useStandardScope } from '../../standard/useStandardScope';
import { bareHosts } from '../../hosts/bareHosts';
import { component, type Component } from '../shared/component';
import { overDefaults } from '../shared/useThemedProps';
import { bareView } from './bareView';
import { surfaceFor, useChildrenOn, withoutSurface, type SurfaceProps } from './useSurface';
import { defaultsIn, useViewSheet } from './viewSheet';

export interface ViewProps extends NativeViewProps, SurfaceProps {}

// Apps mount these by the thousand: see bench/suites/ui.mjs before adding a hook or a copy.
export const View: Component<ViewProps, NativeView> = /* @__PURE__ */ component<
  ViewProps,
  NativeView
>('View', function View(given, ref) {
  const sheet = useViewSheet(useStandardScope(), given);
  const { fill } = sheet;
  const props = sheet.others ? overDefaults(defaultsIn(sheet), given) : given;
  const children = useChildrenOn(surfaceFor('View', props), props.children);
  const hosts = bareHosts();
  const bare = hosts && bareView(hosts.view, props as Tokens, fill as Tokens, children, ref);
  if (bare) return bare;
  const passed = { ...withoutSurface(props), style: [fill, props.style], children };
  return hosts ? hosts.view.wrap({ ...passed, ref }) : <NativeView {...passed} ref={ref} />;
});
