// brand.ts
import { createTheming, extendTheme } from 'react-native-livery';

const light = { colors: { background: '#ffffff', text: '#11181c' }, spacing: { md: 12 } };
const dark = extendTheme(light, { colors: { background: '#151718', text: '#ecedee' } });

export const theming = createTheming({
  light,
  dark,
  highContrast: { dark: extendTheme(dark, { colors: { background: '#000', text: '#fff' } }) },
  palettes: { midnight: { dark: extendTheme(dark, { colors: { background: '#0b1026' } }) } },
});
