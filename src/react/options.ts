import type { ReactNode } from 'react';
import type { StandardPatch } from '../core/themes/standardTheme';
import type { StoreOptions } from '../core/store/options';
import type { SettingsOption, SettingsOf } from '../core/themes/settingTypes';
import type {
  MergedTheme,
  ThemesIn,
  SameKeys,
  SamePalette,
  SameSchemes,
} from '../core/themes/themeTypes';
import type { DefaultBreakpoints, RegisteredPalette, Theming } from './theming';

/** The options that are not themes. */
export interface Behaviour<
  Theme = object,
  Name extends string = string,
  Settings = unknown,
> extends StoreOptions<Theme, Name, Settings> {
  /** Maps a theme of any shape onto the standard theme. */
  standard?(theme: Theme): StandardPatch;
  /** Draws an icon for the components that take one by name. */
  iconResolver?(name: string, icon: { size: number; color: string }): ReactNode;
}

export type PaletteName<Palettes> = 'default' | (keyof Palettes & string);

/** The theme whose keys every other must have. */
type Model<Light, Dark> = [Light] extends [never] ? Dark : Light;

/** With `strictKeys: false`, a token that some theme lacks is optional. */
type ThemeFor<Light, Dark, HighContrast, Palettes, IsStrict> = [IsStrict] extends [false]
  ? MergedTheme<Light | Dark | ThemesIn<HighContrast> | ThemesIn<Palettes[keyof Palettes]>>
  : Light | Dark;

type IfStrict<IsStrict, Check> = NoInfer<[IsStrict] extends [false] ? unknown : Check>;

export type ThemingOptions<
  Light,
  Dark,
  HighContrast,
  Palettes,
  IsStrict,
  Defaults,
  Lists,
  Breakpoints,
> = {
  light?: Light;
  dark?: Dark & IfStrict<IsStrict, SameKeys<Dark, Model<Light, Dark>>>;
  highContrast?: HighContrast & IfStrict<IsStrict, SameSchemes<HighContrast, Model<Light, Dark>>>;
  /** More palettes, by name. */
  palettes?: Palettes &
    IfStrict<
      IsStrict,
      { [Name in keyof Palettes]: SamePalette<Palettes[Name], Model<Light, Dark>> }
    >;
  /** `false` lets themes differ in their keys. */
  strictKeys?: IsStrict;
  /** Names with their least widths, from 0 upwards. Default: Material's. */
  breakpoints?: Breakpoints;
  /** What else the person can choose, by name. Each patches the theme, and is stored. */
  settings?: SettingsOption<
    NoInfer<ThemeFor<Light, Dark, HighContrast, Palettes, IsStrict>>,
    NoInfer<PaletteName<Palettes>>,
    Defaults,
    Lists
  >;
} & Behaviour<
  NoInfer<ThemeFor<Light, Dark, HighContrast, Palettes, IsStrict>>,
  NoInfer<PaletteName<Palettes>>,
  NoInfer<SettingsOf<Defaults, Lists>>
>;

export type CreateTheming<Style> = <
  Light extends object = never,
  Dark extends object = never,
  HighContrast extends object = object,
  Palettes extends object = object,
  IsStrict extends boolean = true,
  Defaults = unknown,
  const Lists = unknown,
  const Breakpoints extends { [Name in keyof Breakpoints]: number } = DefaultBreakpoints,
>(
  options: ThemingOptions<
    Light,
    Dark,
    HighContrast,
    Palettes,
    IsStrict,
    Defaults,
    Lists,
    Breakpoints
  >,
) => Theming<
  ThemeFor<Light, Dark, HighContrast, Palettes, IsStrict>,
  PaletteName<Palettes> | RegisteredPalette,
  Style,
  SettingsOf<Defaults, Lists>,
  Breakpoints
>;
