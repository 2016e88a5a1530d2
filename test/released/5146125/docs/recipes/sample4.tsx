import { createTheming, extendTheme } from 'react-native-livery';
import { ThemePicker } from 'react-native-livery/ui';
import { dark, light } from './theme';

export const theming = createTheming({
  light,
  dark,
  palettes: {
    paper: { light: extendTheme(light, { colors: { background: '#fbf5e9' } }) },
    dim: { dark: extendTheme(dark, { colors: { background: '#22272e' } }) },
  },
});

export const Picker = () => <ThemePicker paletteForEachScheme />;

// Or from your own screen:
theming.setTheme({ lightPalette: 'paper', darkPalette: 'dim' });
