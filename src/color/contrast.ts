import { convertRgbToLrgb } from 'culori/fn';
import { over } from './blend';
import { BLACK, read, WHITE, write, type Rgba } from './rgba';

/** The ratios that WCAG 2 asks of text. */
export const TEXT_RATIO = { AA: 4.5, AAA: 7 } as const;
/** The ratio that WCAG 2 asks of a control's outline, at either level. */
export const OUTLINE_RATIO = 3;

// culori's own `wcagContrast` needs its sRGB mode, which brings a second table of colour names.
function luminance(color: Rgba): number {
  const { r, g, b } = convertRgbToLrgb(color);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** The contrast of `foreground` painted over the opaque `background`. */
export function ratioOf(foreground: Rgba, background: Rgba): number {
  const front = luminance(over(foreground, background)) + 0.05;
  const back = luminance(background) + 0.05;
  return Math.max(front, back) / Math.min(front, back);
}

export const isDark = (color: Rgba): boolean => ratioOf(WHITE, color) > ratioOf(BLACK, color);

/** Whether a colour is so near the background that it can only be a fill, never text or an icon. */
export const isFaint = (color: Rgba, background: Rgba): boolean =>
  ratioOf(color, background) < 1.45;

export const blackOrWhiteOn = (background: Rgba): Rgba => (isDark(background) ? WHITE : BLACK);

/** The WCAG 2 ratio, unrounded. A translucent `a` is laid over `b`, and a translucent `b` over white. */
export function contrastRatio(a: string, b: string): number {
  return ratioOf(read(a), over(read(b), WHITE));
}

/** Black or white, whichever has more contrast with `background`. It always passes AA. */
export function readableOn(background: string): string {
  return write(blackOrWhiteOn(over(read(background), WHITE)));
}
