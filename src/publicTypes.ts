export type { ThemeState } from './core/frame';
export type { Contrast, Look, Palette, Scheme } from './core/look';
export type { Mode, Preference } from './core/preference';
export type { ThemeStorage } from './core/storage';
export type { DeepPatch, ThemePatch } from './core/themeTypes';
export type { Transition } from './core/transition';
export type { ThemeProviderProps } from './react/ThemeProvider';
export type { ThemeScopeProps } from './react/ThemeScope';
export type { RegisteredPalette, SetThemeOptions, ThemeOf, Theming } from './react/theming';
