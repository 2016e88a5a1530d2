import { createMaterialTheme } from 'react-native-livery/material';

const { light } = createMaterialTheme('#006A6A', {
  customColors: { sale: '#e91e63', eco: { color: 'green', harmonize: true } },
});

export const { sale, onSale, saleContainer, onSaleContainer } = light.colors;
