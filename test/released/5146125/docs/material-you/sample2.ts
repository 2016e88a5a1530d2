import { createTheming } from 'react-native-livery';
import { createMaterialTheme } from 'react-native-livery/material';
import { followWallpaper } from './followWallpaper';

export const theming = createTheming(createMaterialTheme('#3f6b3a'));

followWallpaper((palette) => theming.registerPalette('wallpaper', palette));
