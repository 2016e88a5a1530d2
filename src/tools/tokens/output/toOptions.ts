import type { Look, Palette, ThemeEntry } from '../../../core/themes/look';
import { obtain } from '../../collections';

/** A theme as imported: groups of tokens, to any depth. */
export type ImportedTokens = Record<string, unknown>;

/** An axis as one of the `settings` of `createTheming`. */
export interface ImportedSetting {
  readonly default: string;
  readonly values: readonly string[];
  apply(theme: ImportedTokens, value: string, look: Look): ImportedTokens | undefined;
}

/** The default palette, and any others: what `createTheming` takes. */
export interface ImportedTheme extends Palette<ImportedTokens> {
  readonly palettes?: Readonly<Record<string, Palette<ImportedTokens>>>;
  readonly settings?: Readonly<Record<string, ImportedSetting>>;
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
