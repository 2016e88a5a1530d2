import { theming } from './brand';

theming.setTheme({ darkPalette: 'midnight' }); // The light scheme keeps `palette`.
theming.setTheme({ darkPalette: null }); // Clears it.
