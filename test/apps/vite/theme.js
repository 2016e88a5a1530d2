import { createTheming } from 'react-native-livery';

export const { ThemeProvider, ThemeScript, makeStyles, toggleTheme } = createTheming({
  light: { colors: { background: '#ffffff' } },
  dark: { colors: { background: '#000011' } },
  cssVariables: true,
});
