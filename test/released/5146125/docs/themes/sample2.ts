import { theming } from './brand';

theming.setTheme({ mode: 'dark' }); // or 'light', 'system', 'sun'
theming.setTheme({ palette: 'midnight', contrast: 'high' }); // or 'standard', 'system'
theming.toggleTheme();
