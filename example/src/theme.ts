import AsyncStorage from '@react-native-async-storage/async-storage';
import { createTheming } from 'react-native-livery';
import { createMaterialTheme } from 'react-native-livery/material';
import { createStyled } from 'react-native-livery/styled';
import { followSun } from 'react-native-livery/sun';
import { fade } from 'react-native-livery/transitions';
import { SafeAreaInsetsContext } from 'react-native-safe-area-context';
import { iconResolver } from './Icon';
import { followWallpaper } from './followWallpaper';
import { getLocation } from './getLocation';
import { MOSS, settings } from './settings';

export const theming = createTheming({
  ...createMaterialTheme(MOSS),
  palettes: {
    glacier: createMaterialTheme('#1B6A94'),
    canyon: createMaterialTheme('#B4532A'),
    heather: createMaterialTheme('#85508F'),
    // The setting `ownColor` recolours this one.
    custom: createMaterialTheme(MOSS),
  },
  settings,
  insets: SafeAreaInsetsContext,
  storage: AsyncStorage,
  sun: followSun({ getLocation }),
  transition: fade({ duration: 250 }),
  iconResolver,
});

followWallpaper((palette) => theming.registerPalette('wallpaper', palette));

export const {
  ThemeProvider,
  ThemeScope,
  makeStyles,
  useBreakpoint,
  useTheme,
  useThemeState,
  setTheme,
  toggleTheme,
  resetPreference,
} = theming;

export const { styled, Box } = createStyled(theming);
