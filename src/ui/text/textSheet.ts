import { useSyncExternalStore } from 'react';
import { memoByObject } from '../../core/base/memo';
import { flattenStyles } from '../../core/themes/mergeProps';
import type { Scope } from '../../core/store/scope';
import type { FontFiles, StandardTheme } from '../../standard/standardTheme';
import type { Tokens } from '../../core/base/values';
import { sheets } from '../../platform/sheets';
import { sharedSheet } from '../../sheets/cache/sharedSheet';
import { accentOn, colorForScheme, colorOn, isNeutral, resolveColor } from '../shared/colors';
import { onStandardTheme, standardFactory, type Data, type Style } from '../shared/makeSheet';
import type { Cascade, Layer } from './cascade';
import { pickFont, scalable, type Font } from './fonts';
import { typeOf, type TextVariant } from './variants';

export interface TextSheet {
  text: Style;
  /** For text that was given a size of its own, which the theme's line height might clip. */
  resized: Style;
  /** The theme's default props, other than those that the styles hold already. */
  defaults?: Data<Tokens>;
  /** Only in a theme with font files: the font before its file was picked. */
  font?: Data<Font & { files: FontFiles }>;
}

const withFile = (theme: StandardTheme, style: Font) =>
  scalable(theme.fontFiles ? { ...style, ...pickFont(theme.fontFiles, style) } : style);

/** A type style, ready to paint. */
export const typeStyle = (theme: StandardTheme, variant: TextVariant): object =>
  withFile(theme, typeOf(theme, variant));

// Default props are folded in here, because a second subscription would slow every `Text`.
const factory = /* @__PURE__ */ standardFactory(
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
    } as Style;
    if (!isNeutral(surface)) base.color = colorOn(colors, surface);
    if (cascade.isLink) {
      base.color = accentOn(colors, surface);
      base.textDecorationLine = 'underline';
    }
    if (ink != null) base.color = resolveColor(colors, ink);

    const text = withFile(theme, base) as Style;
    const { lineHeight, ...resized } = text;
    const { fontFamily, fontWeight, fontStyle } = base;
    return {
      text,
      resized,
      ...(Object.keys(others).length > 0 && { defaults: [others] }),
      ...(files && { font: [{ files, fontFamily, fontWeight, fontStyle }] }),
    };
  },
);

// A cascade never changes, and the factory reads the same parts of it in every look.
const sourceFor = /* @__PURE__ */ memoByObject((scope: Scope) =>
  memoByObject((cascade: Cascade) =>
    sharedSheet(onStandardTheme(scope), factory, cascade as Tokens, sheets),
  ),
);

export function useTextSheet(scope: Scope, cascade: Cascade): TextSheet {
  const source = sourceFor(scope)(cascade);
  return useSyncExternalStore(source.subscribe, source.get, source.getInitial) as never;
}
