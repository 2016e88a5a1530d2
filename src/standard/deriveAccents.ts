import { blend } from '../color/blend';
import { blackOrWhiteOn, isFaint, TEXT_RATIO } from '../color/contrast';
import type { Rgba } from '../color/rgba';
import { makeReadable, shade, SHADE_CHROMA, toLch } from '../color/shades';
import type { ColorSheet } from './colorSheet';
import { readableOnSurfaces } from './deriveSurfaces';
import { accentRoles, onRole } from './roleNames';

type Brand = 'primary' | 'secondary' | 'tertiary';
type Accent = Brand | 'error' | 'success' | 'warning';

/** Kin of the brand differ in chroma alone: another hue could clash, or come out purple. */
const KIN_CHROMA = { secondary: 0.45, tertiary: 0.7 };

/** A colour that the app did not name gives way to the text that the app named for it. */
const under = (text: Rgba | undefined, color: Rgba) =>
  text ? makeReadable(color, text, TEXT_RATIO.AA) : color;

function fillFamily(sheet: ColorSheet, name: Accent) {
  const { known, get, fill, copy } = sheet;
  const [role, onColor, container, onContainer] = accentRoles(name);
  const color = known(role);
  if (color) {
    fill(onColor, () => blackOrWhiteOn(color));
    const surface = get('surface');
    // shadcn's `secondary` is already a pale fill.
    if (isFaint(color, surface) && toLch(color).c < 0.05 && !known(container)) {
      copy(container, role);
      copy(onContainer, onColor);
    }
    fill(container, () =>
      under(known(onContainer), blend(surface, color, sheet.isDark ? 0.28 : 0.18)),
    );
  } else if (known(onContainer)) fill(container, () => under(known(onContainer), get(container)));
  const back = known(container);
  if (back) fill(onContainer, () => makeReadable(color ?? back, back, TEXT_RATIO.AAA));
}

function fillFixed({ known, get, fill, textRatio }: ColorSheet, name: Brand) {
  const color = known(name) ?? known(`${name}Fixed`);
  if (!color) return;
  const at = (lightness: number) => shade(color, lightness, SHADE_CHROMA);
  const on = (front: Rgba) =>
    [get(`${name}FixedDim`), get(`${name}Fixed`)].reduce(
      (text, back) => makeReadable(text, back, textRatio),
      front,
    );
  fill(`${name}Fixed`, () => at(0.91));
  fill(`${name}FixedDim`, () => shade(color, toLch(get(`${name}Fixed`)).l * 0.91, SHADE_CHROMA));
  fill(`${onRole(name)}Fixed`, () => on(at(0.22)));
  fill(`${onRole(name)}FixedVariant`, () => on(at(0.4)));
}

/** Fills in each accent's partners and containers, and the accents that go with the brand. */
export function deriveAccents(sheet: ColorSheet): void {
  const { known, get, fill, textRatio } = sheet;
  const primary = known('primary');
  if (primary) {
    const { l, c } = toLch(primary);
    for (const name of ['secondary', 'tertiary'] as const) {
      const kin = () => shade(primary, l, c * KIN_CHROMA[name]);
      fill(name, () => readableOnSurfaces(sheet, kin(), textRatio));
    }
    sheet.copy('surfaceTint', 'primary');
    fill('inversePrimary', () => {
      const inverse = shade(primary, sheet.isDark ? 0.48 : 0.82, c);
      return makeReadable(inverse, get('inverseSurface'), textRatio);
    });
  }
  for (const name of ['primary', 'secondary', 'tertiary', 'error', 'success', 'warning'] as const) {
    // A stock accent stays, unless the app's surface would swallow it, or it would swallow its text.
    const stock = get(name);
    const onSurface = known('surface') ? makeReadable(stock, get('surface'), textRatio) : stock;
    const fitted = under(known(onRole(name)), onSurface);
    if (fitted !== stock) fill(name, () => fitted);
    fillFamily(sheet, name);
  }
  for (const name of ['primary', 'secondary', 'tertiary'] as const) fillFixed(sheet, name);
}
