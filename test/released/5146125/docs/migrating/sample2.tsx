import { Text, View } from 'react-native';
import { makeStyles } from './theme';

// Was: <Box backgroundColor="card" padding={{ phone: 'md', tablet: 'lg' }}><Text variant="header">
const useStyles = makeStyles(({ colors, spacing }, props, { select }) => ({
  card: {
    backgroundColor: colors.card,
    padding: select({ compact: spacing.md, medium: spacing.lg }),
  },
  header: { fontSize: 24, color: colors.text },
}));

export function Card({ title }: { title: string }) {
  const styles = useStyles();
  return (
    <View style={styles.card}>
      <Text style={styles.header}>{title}</Text>
    </View>
  );
}
