import type { ReactNode } from 'react';
import type { StandardPatch } from '../standard/standardTheme';
import type { StoreOptions } from '../core/store/options';
import type { SameKeys, SamePalette, SameSchemes } from '../core/themes/themeTypes';
import type { RegisteredPalette, Theming } from './theming';

/** The options that are not themes. */
export interface Behaviour<Theme = object, Name extends string = string> extends StoreOptions<
  Theme,
  Name
> {
  /** Maps a theme of any shape onto the standard theme. */
  standard?(theme: Theme): StandardPatch;
  /** Draws an icon for the components that take one by name. */
  iconResolver?(name: string, icon: { size: number; color: string }): ReactNode;
}

export type PaletteName<Palettes> = 'default' | (keyof Palettes & string);

/** The theme whose keys every other must have. */
type Model<Light, Dark> = [Light] extends [never] ? Dark : Light;

export type ThemingOptions<Light, Dark, HighContrast, Palettes> = {
  light?: Light;
  dark?: Dark & NoInfer<SameKeys<Dark, Model<Light, Dark>>>;
  highContrast?: HighContrast & NoInfer<SameSchemes<HighContrast, Model<Light, Dark>>>;
  /** More palettes, by name. */
  palettes?: Palettes &
    NoInfer<{ [Name in keyof Palettes]: SamePalette<Palettes[Name], Model<Light, Dark>> }>;
} & Behaviour<NoInfer<Light | Dark>, NoInfer<PaletteName<Palettes>>>;

export type CreateTheming<Style> = <
  Light extends object = never,
  Dark extends object = never,
  HighContrast extends object = object,
  Palettes extends object = object,
>(
  options: ThemingOptions<Light, Dark, HighContrast, Palettes>,
) => Theming<Light | Dark, PaletteName<Palettes> | RegisteredPalette, Style>;
