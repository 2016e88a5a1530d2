export type Scheme = 'light' | 'dark';
export type Contrast = 'standard' | 'high';

/** What is painted. */
export interface Look<Name extends string = string> {
  readonly scheme: Scheme;
  readonly palette: Name;
  readonly contrast: Contrast;
}

/** A look, with all else that decides the themes of a subtree. */
export interface FullLook extends Look {
  /** The palette of the opposite scheme, which a scope of that scheme takes. */
  readonly otherPalette: string;
  readonly settings?: Readonly<Record<string, unknown>>;
}

/** A family of themes. It needs `light`, `dark` or both. */
export interface Palette<Theme = object> {
  readonly light?: Theme;
  readonly dark?: Theme;
  readonly highContrast?: { readonly light?: Theme; readonly dark?: Theme };
}

/** One theme of a palette, with the look that it paints. */
export interface ThemeEntry {
  readonly look: Look;
  readonly theme: object;
}

export const SCHEMES: readonly Scheme[] = ['light', 'dark'];
export const CONTRASTS: readonly Contrast[] = ['standard', 'high'];

export const opposite = (scheme: Scheme): Scheme => (scheme === 'dark' ? 'light' : 'dark');

/** The themes that a palette has, standard contrast first. */
export function entriesOf(name: string, palette: Palette): ThemeEntry[] {
  return CONTRASTS.flatMap((contrast) =>
    SCHEMES.flatMap((scheme) => {
      const theme = (contrast === 'high' ? palette.highContrast : palette)?.[scheme];
      return theme === undefined ? [] : { look: { scheme, palette: name, contrast }, theme };
    }),
  );
}
