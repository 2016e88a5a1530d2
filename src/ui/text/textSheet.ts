import { flattenStyles } from '../../core/themes/mergeProps';
import type { Scope } from '../../core/store/scope';
import type { StandardTheme } from '../../core/themes/standardTheme';
import type { Tokens } from '../../core/base/values';
import { bareHosts } from '../../hosts/bareHosts';
import { bareTextStyle } from '../../hosts/bareTextStyle';
import { accentOn, colorForScheme, colorOn, isNeutral, resolveColor } from '../shared/colors';
import { makeKeyedSheet } from '../shared/makeKeyedSheet';
import { memoRecent } from '../shared/memoRecent';
import type { Data, Style } from '../shared/makeSheet';
import { extend, type Cascade, type Layer } from './cascade';
import { scalable, unpickedFont, withFont, type Font, type UnpickedFont } from './fonts';
import { HEADING_LEVELS, typeOf, type TextVariant } from './variants';

export interface TextSheet {
  text: Style;
  /** For text that was given a size of its own, which the theme's line height might clip. */
  resized: Style;
  /** The theme's default props, other than those that the styles hold already. */
  defaults?: Data<Tokens>;
  /** Where the native component can be used bare: those two styles as it takes them. */
  bare?: readonly Tokens[];
  bareResized?: readonly Tokens[];
  /** Only where a file or a face is picked for the font: the font before that. */
  font?: Data<UnpickedFont>;
}

const withFile = (theme: StandardTheme, style: Font) => scalable(withFont(theme.fontFiles, style));

/** A type style, ready to paint. */
export const typeStyle = (theme: StandardTheme, variant: TextVariant): object =>
  withFile(theme, typeOf(theme, variant));

// Default props are folded in here, because a second sheet would slow every `Text`.
const sheetHookFor = /* @__PURE__ */ makeKeyedSheet(
  (theme, cascade: Cascade, { scheme }): TextSheet => {
    const { colors, fontFiles: files } = theme;
    const {
      variant,
      color,
      lightColor = color,
      darkColor = color,
      style,
      ...others
    } = (theme.components?.Text ?? {}) as Layer;
    const ink = colorForScheme(colors, scheme, cascade.lightInk, cascade.darkInk);
    const surface = colorForScheme(colors, scheme, cascade.lightSurface, cascade.darkSurface);
    const defaultInk = colorForScheme(colors, scheme, lightColor, darkColor);
    const base = {
      ...typeOf(theme, cascade.variant ?? variant ?? 'default'),
      color: defaultInk == null ? colorOn(colors, surface) : resolveColor(colors, defaultInk),
      ...flattenStyles({}, style as object),
    } as Font & Tokens;
    if (!isNeutral(surface)) base.color = colorOn(colors, surface);
    if (cascade.isLink) {
      base.color = accentOn(colors, surface);
      base.textDecorationLine = 'underline';
    }
    if (ink != null) base.color = resolveColor(colors, ink);

    const text = withFile(theme, base) as Style;
    const { lineHeight, ...resized } = text;
    const hasDefaults = Object.keys(others).length > 0;
    const font = unpickedFont(files, base);
    return {
      text,
      resized,
      ...(bareHosts() &&
        !hasDefaults && {
          bare: bareTextStyle(text as Tokens),
          bareResized: bareTextStyle(resized),
        }),
      ...(hasDefaults && { defaults: [others] }),
      ...(font && { font: [font] }),
    };
  },
);

/** A `Text`'s cascade, with its own variant and colours, and the hook that gives its sheet. */
export interface TextLook {
  cascade: Cascade;
  inherited: Tokens | undefined;
  isHeading: boolean;
  useSheet(): TextSheet;
}

function lookOf(scope: Scope, outer: Cascade, layer: Layer): TextLook {
  const cascade = extend(outer, layer, 'its own');
  const isHeading = !!layer.variant && !outer.isInText && !!HEADING_LEVELS[layer.variant];
  return { cascade, inherited: cascade.style, isHeading, useSheet: sheetHookFor(scope)(cascade) };
}

const MAX_COLORS = 100;
const looksIn = /* @__PURE__ */ memoRecent<
  Scope,
  (outer: Cascade) => Map<unknown, Map<unknown, TextLook>>
>(() => memoRecent(() => new Map()));

/** Texts that agree share the result. */
export function textLook(scope: Scope, outer: Cascade, props: Layer): TextLook {
  const { variant, color, lightColor, darkColor } = props;
  const byVariant = looksIn(scope)(outer);
  let byColor = byVariant.get(variant);
  if (!byColor) byVariant.set(variant, (byColor = new Map()));
  const key =
    lightColor == null && darkColor == null
      ? color
      : JSON.stringify([color, lightColor, darkColor]);
  let look = byColor.get(key);
  if (!look) {
    if (byColor.size >= MAX_COLORS) byColor.clear();
    byColor.set(key, (look = lookOf(scope, outer, { variant, color, lightColor, darkColor })));
  }
  return look;
}
