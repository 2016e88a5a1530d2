import type { Palette, ThemeEntry } from '../../../core/themes/look';
import { obtain } from '../collections';

/** A theme as imported: groups of tokens, to any depth. */
export type ImportedTokens = Record<string, unknown>;

/** The default palette, and any others: what `createTheming` takes. */
export interface ImportedTheme extends Palette<ImportedTokens> {
  readonly palettes?: Readonly<Record<string, Palette<ImportedTokens>>>;
}

/** Puts each theme where its look says. */
export function toOptions(entries: readonly ThemeEntry[]): ImportedTheme {
  const palettes = new Map<string, Record<string, object>>();
  for (const { look, theme } of entries) {
    const palette = obtain(palettes, look.palette, () => ({}));
    if (look.contrast === 'standard') palette[look.scheme] = theme;
    else palette.highContrast = { ...palette.highContrast, [look.scheme]: theme };
  }
  const main = palettes.get('default');
  palettes.delete('default');
  return { ...main, ...(palettes.size > 0 && { palettes: Object.fromEntries(palettes) }) };
}
