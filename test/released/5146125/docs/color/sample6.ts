import { contrastCoverage } from 'react-native-livery/color';
import { dark, light } from './theme';

export const { checked, unchecked } = contrastCoverage({ light, dark });
