import { createTheming } from 'react-native-livery';
import { createMaterialTheme } from 'react-native-livery/material';

const { registerPalette, setTheme } = createTheming(createMaterialTheme('#006A6A'));

export function onPick(color: string) {
  setTheme({ palette: registerPalette('picked', createMaterialTheme(color)) });
}
