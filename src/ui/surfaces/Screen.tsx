import type { ComponentRef, Ref } from 'react';
import { ScrollView, type ScrollViewProps, type View } from 'react-native';
import { assertOneOf } from '../../core/base/errors';
import { component, type Component } from '../shared/component';
import { useThemedProps } from '../shared/useThemedProps';
import { EDGES, type Edge } from './edges';
import { SafeFrame } from './SafeFrame';
import { useSurface, withoutSurface, type SurfaceProps } from './useSurface';

export interface ScreenProps extends ScrollViewProps, SurfaceProps {
  /** Puts the children in a `ScrollView`, which then gets the ref and every prop but `style`. */
  scroll?: boolean;
  /** The sides on which to keep clear of notches and system bars. All four, unless told. */
  edges?: readonly Edge[];
}

const GROW = { flexGrow: 1 };

type ScreenComponent = Component<ScreenProps, ScrollView> & Component<ScreenProps, View>;

export const Screen: ScreenComponent = /* @__PURE__ */ component<ScreenProps, unknown>(
  'Screen',
  function Screen(given, ref) {
    const [scope, { scroll, edges = EDGES, ...props }] = useThemedProps('Screen', given);
    const { fill, children } = useSurface(scope, 'Screen', props, 'background');
    const { style, contentContainerStyle, ...passed } = { ...withoutSurface(props), children };
    for (const edge of edges) assertOneOf('Screen edge', edge, EDGES);
    const frame = { edges, style: [fill, style] };
    if (!scroll)
      return <SafeFrame {...passed} {...frame} ref={ref as Ref<ComponentRef<typeof View>>} />;
    return (
      <SafeFrame {...frame}>
        <ScrollView
          keyboardShouldPersistTaps="handled"
          {...passed}
          ref={ref as Ref<ComponentRef<typeof ScrollView>>}
          contentContainerStyle={[GROW, contentContainerStyle]}
        />
      </SafeFrame>
    );
  },
) as ScreenComponent;
