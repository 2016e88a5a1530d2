import { createTheming } from 'react-native-livery';
import { fade } from 'react-native-livery/transitions';
import { dark, light } from './theme';

const { setTheme } = createTheming({ light, dark, transition: fade({ duration: 250 }) });

// null makes one change instant.
setTheme({ mode: 'dark' }, { transition: null });
