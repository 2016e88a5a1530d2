import { createTheming } from 'react-native-livery';
import { createMaterialTheme } from 'react-native-livery/material';

export const { ThemeProvider, useTheme } = createTheming(createMaterialTheme('#006A6A'));
