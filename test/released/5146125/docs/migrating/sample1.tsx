import { View } from 'react-native';
import { makeStyles } from './theme';

// Was: const styles = StyleSheet.create((theme, rt) => ({ … }))
const useStyles = makeStyles((theme, { isLarge }: { isLarge: boolean }, { select, insets }) => ({
  card: {
    // Was: flexDirection: { xs: 'column', md: 'row' }
    flexDirection: select({ compact: 'column', expanded: 'row' }),
    // Was: variants: { isLarge: { true: { padding: … }, false: { padding: … } } }
    padding: isLarge ? theme.spacing.lg : theme.spacing.md,
    // Was: rt.insets.top
    marginTop: insets.top,
  },
}));

export function Card({ isLarge }: { isLarge: boolean }) {
  // Was: styles.useVariants({ isLarge })
  const styles = useStyles({ isLarge });
  return <View style={styles.card} />;
}
