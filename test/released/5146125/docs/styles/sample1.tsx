import { Text, View } from 'react-native';
import { makeStyles } from './theme';

const useStyles = makeStyles((theme, { isUnread }: { isUnread: boolean }, look) => ({
  row: { padding: theme.spacing.md, backgroundColor: theme.colors.card },
  title: {
    color: theme.colors.text,
    fontWeight: isUnread || look.contrast === 'high' ? '700' : '400',
  },
}));

export function Message({ title, isUnread }: { title: string; isUnread: boolean }) {
  const styles = useStyles({ isUnread });
  return (
    <View style={styles.row}>
      <Text style={styles.title}>{title}</Text>
    </View>
  );
}
