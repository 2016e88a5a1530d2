export { useNavigationTheme, usePaperTheme } from './hooks';
export { toNavigationTheme, type NavigationTheme } from './toNavigationTheme';
export { toPaperTheme, type PaperTheme } from './toPaperTheme';
