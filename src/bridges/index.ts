export { useNavigationTheme, usePaperTheme } from './hooks';
export { toNavigationTheme, type NavigationTheme } from './toNavigationTheme';
export { toPaperTheme, type PaperTheme } from './toPaperTheme';
export { useCssVariables } from './useCssVariables';
export type { CssVariablesOptions } from '../core/store/options';
export type { CssVariables } from '../css/themeVariables';
