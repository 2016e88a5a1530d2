import { createTheming } from 'react-native-livery';
import { light } from './theme';

export const { makeStyles } = createTheming({ light, breakpoints: { phone: 0, tablet: 700 } });
