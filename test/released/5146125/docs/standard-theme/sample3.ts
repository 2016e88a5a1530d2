import { createTheming } from 'react-native-livery';

export const theming = createTheming({
  light: {
    fonts: { sans: 'Inter' },
    fontFiles: {
      Inter: {
        400: { normal: 'Inter_400Regular', italic: 'Inter_400Regular_Italic' },
        700: 'Inter_700Bold',
      },
    },
  },
});
