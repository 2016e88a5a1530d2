import { createTheming } from 'react-native-livery';

export const { ThemeProvider, makeStyles, toggleTheme } = createTheming({
  light: { colors: { background: '#ffffff', card: '#eeeeee', text: '#111111' } },
  dark: { colors: { background: '#000011', card: '#222233', text: '#eeeeee' } },
});
