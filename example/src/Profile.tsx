import { View } from 'react-native';
import { makeStyles } from './theme';

/** A trail's heights, as bars. */
export function Profile({ heights, isSmall = false }: { heights: number[]; isSmall?: boolean }) {
  const styles = useStyles({ isSmall });
  return (
    <View aria-hidden style={styles.chart}>
      {heights
        .filter((_, step) => !isSmall || step % 4 === 1)
        .map((height, step) => (
          <View key={step} style={[styles.bar, { height: `${Math.round(height * 100)}%` }]} />
        ))}
    </View>
  );
}

const useStyles = makeStyles((theme, { isSmall }: { isSmall: boolean }) => ({
  chart: {
    flexDirection: 'row',
    alignItems: 'flex-end',
    height: isSmall ? 30 : 96,
    gap: isSmall ? 2 : 3,
  },
  bar: { flex: 1, borderRadius: 3, backgroundColor: theme.colors.primary },
}));
