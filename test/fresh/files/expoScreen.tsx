import { View } from 'react-native';
import { ThemePicker } from 'react-native-livery/ui';
import { makeStyles, useTheme } from '@/theme';

const useStyles = makeStyles((theme) => ({
  screen: { flex: 1, paddingTop: 100, backgroundColor: theme.background },
}));

export default function Screen() {
  const styles = useStyles();
  const backgroundColor = useTheme().background;
  return (
    <View id="sheet" style={styles.screen}>
      <ThemePicker />
      <View id="value" style={{ height: 10, backgroundColor }} />
    </View>
  );
}
