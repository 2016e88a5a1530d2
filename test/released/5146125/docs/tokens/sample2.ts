import { createTheming } from 'react-native-livery';
import generated from './generated';

export const { ThemeProvider, makeStyles } = createTheming(generated);
