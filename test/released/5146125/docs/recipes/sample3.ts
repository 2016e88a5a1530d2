import { createTheming } from 'react-native-livery';
import { createMaterialTheme } from 'react-native-livery/material';
import { dark, light } from './theme';

export const theming = createTheming({
  light,
  dark,
  settings: {
    accent: {
      default: '#2f6b2f',
      apply: (theme, seed, { scheme }) => ({
        colors: { primary: createMaterialTheme(seed)[scheme].colors.primary },
      }),
    },
  },
});

export const chooseAccent = (accent: string) => theming.setTheme({ settings: { accent } });
