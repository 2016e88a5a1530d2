// Under forced colours, as in Windows' contrast themes, a browser drops backgrounds and shadows, and
// paints every border in the element's text colour, even a transparent one. So a transparent border
// shows only there, with no media query and no render. The text colour is kept if it is the system's.
import { isWeb } from './isWeb';

const SYSTEM_COLORS = [
  'ButtonText',
  'CanvasText',
  'GrayText',
  'Highlight',
  'HighlightText',
] as const;

type SystemColor = (typeof SYSTEM_COLORS)[number];

/** The colour of an empty element's borders. */
export const forcedInk = (color: SystemColor): object => ({
  // Before 0.22, react-native-web takes these names only inside a `var()`.
  color: `var(--lv,${color})`,
  // Chromium repaints a border only if its own colour changes, so each gets another transparent one.
  borderColor: `rgba(0,0,${SYSTEM_COLORS.indexOf(color)},0)`,
});

/** Paints an empty element of this height solid. */
export const forcedFill = (color: SystemColor, height: number): object | false =>
  isWeb && {
    ...forcedInk(color),
    borderTopWidth: height / 2,
    borderBottomWidth: height / 2,
  };

/**
 * For an empty child that draws its parent's edge, over the parent's own border if it has one.
 * On the parent, a border would move the content and an outline would hide the browser's focus ring.
 */
export const forcedEdge = (color: SystemColor, width: number, parentBorder = 0): object =>
  isWeb
    ? {
        ...forcedInk(color),
        position: 'absolute',
        top: -parentBorder,
        right: -parentBorder,
        bottom: -parentBorder,
        left: -parentBorder,
        borderRadius: 'inherit',
        borderWidth: width,
        pointerEvents: 'none',
      }
    : {};

/** For a sample of a palette, whose colours are what it has to say. */
export const NEVER_FORCED: object | false = isWeb && { forcedColorAdjust: 'none' };

/** A printer drops backgrounds too, unless it is told that they matter. */
export const PRINTED_WHOLE: object | false = isWeb && { printColorAdjust: 'exact' };
