import { createTheming } from 'react-native-livery';
import { dark, light } from './theme';

export const theming = createTheming({
  light,
  dark,
  settings: {
    trueBlack: {
      default: false,
      apply: (theme, isOn, { scheme }) =>
        isOn && scheme === 'dark' ? { colors: { background: '#000', card: '#0b0b0b' } } : undefined,
    },
  },
});
