import AsyncStorage from '@react-native-async-storage/async-storage';
import { Text } from 'react-native';
import { createTheming, extendTheme } from 'react-native-livery';

const light = { colors: { background: '#ffffff', text: '#11181c' }, gap: 64 };
const dark = extendTheme(light, { colors: { background: '#151718', text: '#ecedee' } });
const { ThemeProvider, makeStyles, toggleTheme } = createTheming({ light, dark, storage: AsyncStorage });

const useStyles = makeStyles(({ colors, gap }) => ({
  page: { flex: 1, padding: gap, color: colors.text, backgroundColor: colors.background },
}));
const Page = () => <Text style={useStyles().page} onPress={toggleTheme}>Switch</Text>;

export default function App() {
  return <ThemeProvider><Page /></ThemeProvider>;
}
