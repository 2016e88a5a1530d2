// The dark twin of a colour. Only lightness and chroma change: the hue and the alpha are kept.
import { over } from '../../../color/blend';
import { OUTLINE_RATIO, ratioOf, TEXT_RATIO } from '../../../color/contrast';
import { BLACK, WHITE, type Rgba } from '../../../color/rgba';
import { bisect, shade, toLch } from '../../../color/shades';
import { isBright, isVivid, lightnessOf } from './pairs';

// Lightnesses, in Oklch.
const PAGE = 0.185;
/** How far above the page the lightest card stands. */
const MAX_RAISE = 0.06;
/** The lightest that a darkened fill gets, so that light text still passes on it. */
const MAX_FILL = 0.46;
/** Where a black button goes, which would else be lost on the page. */
const LIFTED = 0.32;

const ANY_CHROMA = 1;
const at = (color: Rgba, lightness: number, maxChroma = ANY_CHROMA): Rgba => ({
  ...shade({ ...color, alpha: 1 }, lightness, maxChroma),
  alpha: color.alpha,
});
const ownLightness = (color: Rgba) => toLch(color).l;
const isNearBlack = (color: Rgba) => ownLightness(color) < 0.3 && toLch(color).c < 0.04;

/** A dark veil, as behind a dialog. A fainter one is a tint that marks a row or a field. */
export const isScrim = (color: Rgba): boolean =>
  color.alpha < 1 && color.alpha >= 0.2 && ownLightness(color) < 0.45 && !isVivid(color);

/**
 * A surface is lighter the further it was from the page. Cards that were lighter than the page come
 * first, and what was darker than the page comes after the lightest of them.
 */
function surfaceLightness(lightness: number, page: Rgba) {
  // Steep at first, since a small step is harder to see in the dark, and never past its limit.
  const eased = (distance: number, limit: number) => limit * Math.tanh((distance * 1.6) / limit);
  const distance = lightness - lightnessOf(page);
  if (distance >= 0) return PAGE + eased(distance, MAX_RAISE);
  const lightestCard = PAGE + eased(1 - lightnessOf(page), MAX_RAISE);
  return lightestCard + eased(-distance, MAX_FILL - lightestCard);
}

/** A faint black tint shows on a dark page only as a faint white one. */
const turnedOver = (color: Rgba) => at(color, 1 - ownLightness(color) / 4);

export function darkFill(color: Rgba, page: Rgba, isWholeScreen: boolean): Rgba {
  if (isScrim(color)) return color;
  if (color.alpha && color.alpha < 0.5)
    return ownLightness(color) < 0.45 && !isVivid(color) ? turnedOver(color) : color;
  const solid = { ...color, alpha: 1 };
  if (!isBright(solid))
    return isNearBlack(color) && color.alpha === 1 && !isWholeScreen ? at(color, LIFTED) : color;
  const lightness = ownLightness(color);
  if (isVivid(color)) return at(color, MAX_FILL - Math.max(0, lightness - 0.6) * 0.25);
  // A pastel marks a badge or a notice, and its hue cannot be seen as far down as the page.
  const isPastel = toLch(color).c > toLch(page).c + 0.015 && !isWholeScreen;
  return at(
    color,
    isPastel ? Math.min(MAX_FILL, 0.28 + (1 - lightness) * 0.6) : surfaceLightness(lightness, page),
    0.06,
  );
}

export const darkCard = (color: Rgba): Rgba => at(color, PAGE + MAX_RAISE, 0.06);

/** As light as it can be under white text, which is as near as one colour gets to serving both ways. */
export const darkInkAndFill = (color: Rgba): Rgba =>
  isBright(color)
    ? color
    : at(
        color,
        bisect(ownLightness(color), 1, (lightness) => !isBright(at(color, lightness))),
      );

export function darkBorder(color: Rgba, page: Rgba): Rgba {
  const lightness = ownLightness(color);
  const darkPage = darkFill(page, page, true);
  if (isVivid(color))
    return color.alpha < 1 ? color : lightenedFor(color, [darkPage], OUTLINE_RATIO);
  // A white outline is drawn on a dark fill or a picture.
  if (lightness > 0.99) return color;
  if (color.alpha < 1 && lightness < 0.45) return turnedOver(color);
  const subtle = surfaceLightness(Math.min(lightness, lightnessOf(page)), page) + 0.02;
  return at(color, Math.max(subtle, 0.8 - lightness * 0.55), 0.06);
}

/** A pale shadow would glow. */
export const darkShadow = (color: Rgba): Rgba =>
  isBright(color) && !isVivid(color) ? { ...BLACK, alpha: color.alpha } : color;

/** The least lightening after which the colour reaches `ratio` on each of the opaque `fills`. */
export function lightenedFor(color: Rgba, fills: readonly Rgba[], ratio: number): Rgba {
  const passes = (ink: Rgba) =>
    fills.every(
      (fill) => ratioOf(ink, fill) >= ratio && ownLightness(over(ink, fill)) > ownLightness(fill),
    );
  if (passes(color)) return color;
  if (!passes(at(color, 1))) return { ...WHITE, alpha: color.alpha };
  return at(
    color,
    bisect(1, ownLightness(color), (lightness) => passes(at(color, lightness))),
  );
}

/**
 * A first draft, before it is made to pass. Black becomes near white, and each paler grey a dimmer one.
 * A pale ink stays, as it is probably on a dark fill, unless it is known to be faint text on the page.
 */
export function darkInk(color: Rgba, isOnLightFills: boolean): Rgba {
  const lightness = ownLightness(color);
  if (isVivid(color) || (lightness > 0.7 && (!isOnLightFills || lightness > 0.93))) return color;
  if (color.alpha < 1 && lightness < 0.45) return turnedOver(color);
  return at(color, 0.95 - 0.42 * lightness ** 1.4);
}

/** The least darkening after which `ink` passes on the fill, when that is painted over `page`. */
export function darkenedFor(fill: Rgba, ink: Rgba, page: Rgba): Rgba {
  const passes = (color: Rgba) => ratioOf(ink, over(color, page)) >= TEXT_RATIO.AA;
  if (passes(fill) || !passes(at(fill, 0))) return fill;
  return at(
    fill,
    bisect(0, ownLightness(fill), (lightness) => passes(at(fill, lightness))),
  );
}
