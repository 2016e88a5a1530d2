export type { ThemeState } from './core/store/snapshot';
export type { Contrast, Look, Palette, Scheme } from './core/themes/look';
export type { Mode, Preference, PreferenceChange } from './core/preference/preference';
export type { ThemeStorage } from './core/preference/storage';
export type { DeepPatch, ThemePatch } from './core/themes/themeTypes';
export type { Transition } from './core/store/transition';
export type { ThemeProviderProps } from './react/ThemeProvider';
export type { ThemeScopeProps } from './react/ThemeScope';
export type {
  PreferenceOf,
  RegisteredPalette,
  SetThemeOptions,
  ThemeOf,
  Theming,
} from './react/theming';
