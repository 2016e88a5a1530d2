import { View } from 'react-native';
import { assertOneOf } from '../../core/base/errors';
import { drawsBoxShadow } from '../../standard/drawsBoxShadow';
import { component, type Component } from '../shared/component';
import { forcedEdge } from '../shared/forcedColors';
import { isWeb } from '../shared/isWeb';
import { makeSheet } from '../shared/makeSheet';
import { useThemedProps } from '../shared/useThemedProps';
import { useSurface, withoutSurface } from './useSurface';
import type { ViewProps } from './View';

export interface CardProps extends ViewProps {
  variant?: 'elevated' | 'filled' | 'outlined';
}

const BACKGROUNDS = {
  elevated: 'surfaceContainerLow',
  filled: 'surfaceContainerHighest',
  outlined: 'surface',
} as const;

/** A theme's own level may be a `boxShadow` alone. */
const shadowOf = (level: { boxShadow?: string }) =>
  drawsBoxShadow() || !level.boxShadow || level.boxShadow === 'none'
    ? level
    : { elevation: 1, ...level };

const useStyles = /* @__PURE__ */ makeSheet((theme, { variant }: CardProps) => {
  assertOneOf('Card variant', variant, Object.keys(BACKGROUNDS));
  return {
    card: {
      borderRadius: theme.shape.medium,
      padding: theme.spacing.md,
      ...(variant === 'elevated' && shadowOf(theme.elevation.level1)),
      ...(variant === 'outlined' && { borderWidth: 1, borderColor: theme.colors.outlineVariant }),
    },
    edge: forcedEdge('CanvasText', 1),
  };
});

export const Card: Component<CardProps, View> = /* @__PURE__ */ component<CardProps, View>(
  'Card',
  function Card(given, ref) {
    const [scope, { variant = 'elevated', ...props }] = useThemedProps('Card', given);
    const { card, edge } = useStyles(scope, { variant });
    const { fill, children } = useSurface(scope, 'Card', props, BACKGROUNDS[variant]);
    return (
      <View {...withoutSurface(props)} ref={ref} style={[card, fill, props.style]}>
        {children}
        {isWeb && variant !== 'outlined' && <View style={edge} />}
      </View>
    );
  },
);
