import { colorOn, resolveColor } from '../shared/colors';
import { focusRing } from '../shared/focus';
import { forcedEdge, forcedFill, PRINTED_WHOLE } from '../shared/forcedColors';
import { isWeb } from '../shared/isWeb';
import { makeSheet, type SheetHook, type Style } from '../shared/makeSheet';
import { isPictureUnclipped } from '../shared/picture';
import { DOT, GAP, INSET } from './geometry';
import type { SliderProps } from './types';

type Paints = Pick<
  SliderProps,
  'containerColor' | 'contentColor' | 'inactiveTrackColor' | 'disabled'
>;

export type SliderStyles = Record<
  | 'root'
  | 'icon'
  | 'area'
  | 'track'
  | 'edge'
  | 'segment'
  | 'activeBar'
  | 'inactiveBar'
  | 'firstBar'
  | 'lastBar'
  | 'overlay'
  | 'activeDot'
  | 'inactiveDot'
  | 'handle'
  | 'grip'
  | 'pressedGrip'
  | 'ring'
  | 'labelHolder'
  | 'label'
  | 'labelText',
  Style
>;

const HEIGHT = 48;
const TRACK_HEIGHT = 16;
const GRIP_HEIGHT = 44;

// Nothing here names left or right: flex layout mirrors the slider however the direction was set.
export const useSliderSheet: SheetHook<Paints, SliderStyles> = /* @__PURE__ */ makeSheet(
  ({ colors, shape, stateLayer }, paints: Paints, { contrast }) => {
    const { disabled } = paints;
    // High contrast brings the container colours too close to the fill's.
    const usualTrack = contrast === 'high' ? 'surfaceContainerHighest' : 'secondaryContainer';
    const containerColor = paints.containerColor ?? (disabled ? 'onSurface' : 'primary');
    const contentColor = paints.contentColor ?? containerColor;
    const inactiveTrackColor =
      paints.inactiveTrackColor ??
      (disabled && contrast !== 'high' ? 'outlineVariant' : usualTrack);
    const corner = (radius: number) => Math.min(radius, shape.full);
    const bar = { flex: 1, borderRadius: corner(2) };
    const dot = { width: DOT, height: DOT, marginHorizontal: -DOT / 2, borderRadius: DOT / 2 };
    return {
      root: {
        flexDirection: 'row',
        alignItems: 'center',
        gap: 8,
        opacity: disabled ? stateLayer.disabledContent : 1,
        ...PRINTED_WHOLE,
      },
      icon: { color: colors.onSurfaceVariant },
      area: {
        flexGrow: 1,
        flexShrink: 1,
        minWidth: 96,
        height: HEIGHT,
        justifyContent: 'center',
        ...(isWeb && {
          cursor: disabled ? 'default' : 'pointer',
          touchAction: 'pan-y pinch-zoom',
          userSelect: 'none',
        }),
      },
      track: {
        flexDirection: 'row',
        height: TRACK_HEIGHT,
        marginHorizontal: INSET - GAP,
        borderRadius: corner(8),
        overflow: isPictureUnclipped() ? 'visible' : 'hidden',
      },
      edge: forcedEdge('CanvasText', 1),
      firstBar: isPictureUnclipped()
        ? { borderTopStartRadius: corner(8), borderBottomStartRadius: corner(8) }
        : {},
      lastBar: isPictureUnclipped()
        ? { borderTopEndRadius: corner(8), borderBottomEndRadius: corner(8) }
        : {},
      segment: { flexDirection: 'row', overflow: 'hidden' },
      activeBar: {
        ...bar,
        backgroundColor: resolveColor(colors, containerColor),
        ...forcedFill('Highlight', TRACK_HEIGHT),
      },
      inactiveBar: { ...bar, backgroundColor: resolveColor(colors, inactiveTrackColor) },
      overlay: {
        position: 'absolute',
        top: 0,
        bottom: 0,
        left: INSET,
        right: INSET,
        flexDirection: 'row',
        alignItems: 'center',
      },
      activeDot: { ...dot, backgroundColor: colorOn(colors, containerColor) },
      inactiveDot: {
        ...dot,
        backgroundColor: colorOn(colors, inactiveTrackColor),
        ...forcedFill('CanvasText', DOT),
      },
      handle: {
        width: 2 * INSET,
        height: HEIGHT,
        marginHorizontal: -INSET,
        alignItems: 'center',
        justifyContent: 'center',
        ...(isWeb && { outlineStyle: 'none' }),
      },
      grip: {
        width: 4,
        height: GRIP_HEIGHT,
        borderRadius: corner(2),
        backgroundColor: resolveColor(colors, contentColor),
        ...forcedFill('CanvasText', GRIP_HEIGHT),
      },
      pressedGrip: { width: 2 },
      ring: { ...focusRing(colors.secondary), outlineWidth: 2 },
      labelHolder: {
        position: 'absolute',
        bottom: HEIGHT + 4,
        // On native, text wraps at its parent's width. On a page, a wide box could make it scroll.
        width: isWeb ? 'max-content' : 240,
        alignItems: 'center',
        pointerEvents: 'none',
      },
      label: {
        minWidth: 48,
        paddingHorizontal: 14,
        paddingVertical: 8,
        alignItems: 'center',
        borderRadius: shape.full,
        backgroundColor: colors.inverseSurface,
      },
      labelText: { color: colors.inverseOnSurface },
    };
  },
);
