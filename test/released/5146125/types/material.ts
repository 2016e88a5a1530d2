import type { TextStyle, ViewStyle } from 'react-native';
import { createTheming } from 'react-native-livery';
import { auditContrast, withPrimary } from 'react-native-livery/color';
import { createMaterialTheme } from 'react-native-livery/material';
import { standardPalette, type StandardTheme } from 'react-native-livery/standard';

const palette = createMaterialTheme('teal', {
  customColors: { sale: 'red', eco: { color: 'green', harmonize: true } },
});
const { theme } = createTheming({ ...palette, palettes: { palette } }).getState();
theme satisfies StandardTheme;
theme.colors.onSaleContainer satisfies string;
theme.colors.onEco satisfies string;
theme.typography.bodyLarge satisfies TextStyle;
theme.elevation.level2 satisfies ViewStyle;
withPrimary(theme, 'red').colors.sale satisfies string;
auditContrast(palette, { level: 'AAA', pairs: [['colors.sale', 'colors.surface']] });

createTheming(createMaterialTheme('teal')).registerPalette('red', createMaterialTheme('red'));
createTheming({ ...standardPalette, palettes: { red: createMaterialTheme('red') } });

// @ts-expect-error No such custom colour.
void theme.colors.onOther;
// @ts-expect-error No custom colours were asked for.
void createMaterialTheme('teal').light.colors.sale;
// @ts-expect-error No such variant.
createMaterialTheme('teal', { variant: 'loud' });
