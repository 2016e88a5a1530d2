import { resetTheme, updateTheme } from './theme';

updateTheme((theme) => ({ spacing: { md: theme.spacing.md * 1.5 } }));
resetTheme();
