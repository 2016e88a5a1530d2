import { auditContrast } from 'react-native-livery/color';
import { dark, light } from './theme';

export const failures = auditContrast(
  { light, dark },
  {
    pairs: [
      ['colors.primary', 'colors.background'],
      { foreground: 'colors.border', background: 'colors.card', required: 3 },
    ],
  },
);
