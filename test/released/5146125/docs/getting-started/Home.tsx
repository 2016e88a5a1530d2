// Home.tsx
import { Pressable, Text, View } from 'react-native';
import { makeStyles } from './theme';

export function Home({ onOpenSettings }: { onOpenSettings(): void }) {
  const styles = useStyles();
  return (
    <View style={styles.page}>
      <View style={styles.card}>
        <Text style={styles.title}>Hello</Text>
        <Pressable role="button" onPress={onOpenSettings}>
          <Text style={styles.link}>Settings</Text>
        </Pressable>
      </View>
    </View>
  );
}

const useStyles = makeStyles(({ colors, spacing }, props, { insets }) => ({
  page: {
    flex: 1,
    padding: spacing.lg,
    paddingTop: insets.top + spacing.lg,
    backgroundColor: colors.background,
  },
  card: { gap: spacing.md, padding: spacing.lg, borderRadius: 16, backgroundColor: colors.card },
  title: { fontSize: 28, fontWeight: '700', color: colors.text },
  link: { fontSize: 16, color: colors.primary },
}));
