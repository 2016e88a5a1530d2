import { extendTheme } from 'react-native-livery';
import type { MaterialTheme } from 'react-native-livery/material';
import { followWallpaper } from './followWallpaper';
import { dark, light, registerPalette } from './theme';

const patchFrom = ({ colors }: MaterialTheme) => ({
  colors: { background: colors.background, text: colors.onSurface, primary: colors.primary },
});

followWallpaper((wallpaper) =>
  registerPalette('wallpaper', {
    light: extendTheme(light, patchFrom(wallpaper.light)),
    dark: extendTheme(dark, patchFrom(wallpaper.dark)),
  }),
);
