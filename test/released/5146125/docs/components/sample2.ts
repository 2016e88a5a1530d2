import { createTheming } from 'react-native-livery';

export const theming = createTheming({
  light: {
    colors: { primary: '#006a6a' },
    components: { Button: { shape: 'rounded' }, Card: { style: { padding: 24 } } },
  },
});
