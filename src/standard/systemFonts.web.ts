import type { StandardFonts } from '../core/themes/standardTheme';

export const systemFonts = (): StandardFonts => ({
  sans: 'system-ui, -apple-system, "Segoe UI", Roboto, Helvetica, Arial, sans-serif',
  serif: 'ui-serif, Georgia, "Times New Roman", serif',
  rounded: 'ui-rounded, system-ui, sans-serif',
  mono: 'ui-monospace, Menlo, Consolas, "Liberation Mono", monospace',
});

export const hasNamedFaces = (): boolean => false;
