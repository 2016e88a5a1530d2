import { blend } from '../color/blend';
import { blackOrWhiteOn, ratioOf } from '../color/contrast';
import { BLACK, WHITE, type Rgba } from '../color/rgba';
import { bisect, makeReadable, shade, toLch } from '../color/shades';
import type { ColorRole } from '../core/themes/standardTheme';
import type { ColorSheet } from './colorSheet';

/** How far each surface lies from the page towards the text, in the light and the dark scheme. */
const STEPS: [ColorRole, light: number, dark: number][] = [
  ['surfaceContainerLow', 0.03, 0.06],
  ['surfaceContainer', 0.05, 0.085],
  ['surfaceContainerHigh', 0.075, 0.125],
  ['surfaceContainerHighest', 0.1, 0.17],
  ['surfaceVariant', 0.1, 0.17],
  ['surfaceDim', 0.1, 0],
  ['surfaceBright', 0, 0.17],
];
/** The least share of those steps that still tells the surfaces apart. */
const SHORTEST_STEPS = 0.45;
/** About the chroma of Material's own neutrals. */
const TINT = 0.008;

/** `color`, moved as far as it takes to reach `required` on every surface where it can. */
export function readableOnSurfaces(sheet: ColorSheet, color: Rgba, required: number): Rgba {
  const surfaces: ColorRole[] = [...STEPS.map(([role]) => role), 'surface'];
  return surfaces.reduce((front, role) => makeReadable(front, sheet.get(role), required), color);
}

function fillContainers(sheet: ColorSheet, page: Rgba, ink: Rgba) {
  const stepOf = ([, light, dark]: (typeof STEPS)[number]) => (sheet.isDark ? dark : light);
  const at = (step: number) => blend(page, ink, step);
  // The app's own text colours stay as they are, so the surfaces give way instead.
  const texts = [sheet.known('onSurface'), sheet.known('onSurfaceVariant')].filter(
    (text) => text && ratioOf(text, page) >= sheet.textRatio,
  ) as Rgba[];
  const deepest = Math.max(...STEPS.map(stepOf));
  const suits = (scale: number) =>
    texts.every((text) => ratioOf(text, at(deepest * scale)) >= sheet.textRatio);
  const scale = suits(1) ? 1 : bisect(SHORTEST_STEPS, 1, suits);

  // A derived container keeps its place among those that the app gave.
  const card = sheet.known('surfaceContainer');
  const highest = sheet.known('surfaceContainerHighest');
  if (card && highest) sheet.fill('surfaceContainerHigh', () => blend(card, highest, 0.5));
  const floor = card && ratioOf(ink, card) < ratioOf(ink, page) ? card : page;
  for (const step of STEPS) {
    sheet.fill(step[0], () => {
      const color = at(stepOf(step) * scale);
      const sinksBelowCard =
        /High|Variant/.test(step[0]) && ratioOf(ink, color) > ratioOf(ink, floor);
      return sinksBelowCard ? blend(floor, ink, (stepOf(step) * scale) / 3) : color;
    });
  }
  sheet.fill('surfaceContainerLowest', () => blend(page, sheet.isDark ? BLACK : WHITE, 0.5));
}

/** Fills in the surfaces, their text and their outlines from the app's background and text. */
export function deriveSurfaces(sheet: ColorSheet): void {
  const { known, get, fill, copy, textRatio } = sheet;
  // Outside Material 3, a `surface` that differs from the background is a card.
  if (known('surface') && known('background') && ratioOf(get('surface'), get('background')) > 1) {
    copy('surfaceContainerLow', 'surface');
    copy('surfaceContainer', 'surface');
  }
  copy('background', 'surface');
  // With a brand but no background, the stock one takes the brand's hue.
  const brand = known('primary');
  const inBrandHue = (color: Rgba) => (brand ? shade(brand, toLch(color).l, TINT) : color);
  if (brand) fill('background', () => inBrandHue(get('background')));
  copy('surface', 'background');

  const onOwn = (surface: ColorRole, text: Rgba) => makeReadable(text, get(surface), textRatio);
  const page = known('surface') ?? inBrandHue(get('surface'));
  const readsOn = (text: ColorRole, surface: ColorRole) =>
    !known(text) || !known(surface) || ratioOf(get(text), get(surface)) >= textRatio;
  if (readsOn('onBackground', 'surface') || !readsOn('onBackground', 'background')) {
    copy('onSurface', 'onBackground');
  }
  if (readsOn('onSurface', 'background')) copy('onBackground', 'onSurface');
  if (!brand && !known('surface') && !known('background')) {
    fill('onSurfaceVariant', () => onOwn('surfaceVariant', get('onSurfaceVariant')));
    fill('inverseOnSurface', () => onOwn('inverseSurface', get('inverseOnSurface')));
    return;
  }

  const text = known('onSurface');
  const plainInk = blend(blackOrWhiteOn(page), page, 0.1);
  const ink = text && ratioOf(text, page) >= textRatio ? text : plainInk;
  fillContainers(sheet, page, ink);
  fill('onSurface', () => readableOnSurfaces(sheet, ink, textRatio));
  fill('onBackground', () => onOwn('background', get('onSurface')));
  fill('onSurfaceVariant', () =>
    onOwn('surfaceVariant', readableOnSurfaces(sheet, blend(ink, page, 0.25), textRatio)),
  );

  // A border is a divider. A control's outline has to stand out more.
  const outline = known('outlineVariant') ?? blend(page, ink, 0.5);
  fill('outline', () => readableOnSurfaces(sheet, outline, sheet.outlineRatio));
  fill('outlineVariant', () => blend(page, get('outline'), sheet.outlineRatio > 3 ? 0.8 : 0.4));
  fill('inverseSurface', () => blend(ink, page, sheet.isDark ? 0.05 : 0.12));
  fill('inverseOnSurface', () => onOwn('inverseSurface', page));
}
