import { router } from 'expo-router';
import { View } from 'react-native';
import { Text } from 'react-native-livery/ui';
import { IconButton } from './IconButton';
import { column } from './layout';
import { makeStyles } from './theme';

export const goBack = () => (router.canGoBack() ? router.back() : router.replace('/'));

/** The navigator's own header takes its colours in JavaScript, so a static page would flash it. */
export function WebHeader({ title }: { title?: string }) {
  const styles = useStyles();
  return (
    <View role="banner" style={styles.bar}>
      <View style={styles.row}>
        <IconButton icon="arrow-back" label="Back" onPress={goBack} />
        <Text variant="titleLarge">{title}</Text>
      </View>
    </View>
  );
}

const useStyles = makeStyles(({ colors }) => ({
  bar: { backgroundColor: colors.background },
  row: { ...column, flexDirection: 'row', alignItems: 'center', gap: 4, padding: 8 },
}));
