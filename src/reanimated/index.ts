export { useSharedTheme } from './useSharedTheme';
