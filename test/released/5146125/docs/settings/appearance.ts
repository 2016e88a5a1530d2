// appearance.ts
import { createTheming } from 'react-native-livery';
import { dark, light } from './theme';

export const theming = createTheming({
  light,
  dark,
  settings: {
    trueBlack: {
      default: false,
      apply: (theme, isOn, look) =>
        isOn && look.scheme === 'dark' ? { colors: { background: '#000000' } } : undefined,
    },
    density: {
      default: 'roomy',
      values: ['roomy', 'tight'],
      apply: (theme, density) =>
        density === 'tight' ? { spacing: { md: theme.spacing.md / 2 } } : undefined,
    },
    accent: { default: '#0a7ea4', apply: (theme, primary) => ({ colors: { primary } }) },
  },
});

theming.setTheme({ settings: { density: 'tight' } }); // The other settings keep their values.
theming.getState().preference.settings.density; // Typed 'roomy' | 'tight'
