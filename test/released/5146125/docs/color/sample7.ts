import { withPrimary } from 'react-native-livery/color';
import { light } from './theme';

export const orange = withPrimary(light, '#ff6600');
