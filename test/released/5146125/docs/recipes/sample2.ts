import { createTheming } from 'react-native-livery';
import { dark, light } from './theme';

const fontSizes = { body: 16, title: 24 };

export const theming = createTheming({
  light: { ...light, fontSizes },
  dark: { ...dark, fontSizes },
  settings: {
    textSize: {
      default: 1,
      values: [0.85, 1, 1.15, 1.3],
      apply: ({ fontSizes: { body, title } }, scale) => ({
        fontSizes: { body: body * scale, title: title * scale },
      }),
    },
  },
});
