import { Pressable, type PressableProps } from 'react-native';
import { makeStyles } from './theme';

const useStyles = makeStyles(({ colors, spacing }) => ({
  row: { padding: spacing.md },
  hovered: { backgroundColor: colors.card },
  pressed: { backgroundColor: colors.border },
}));

export function Row(props: PressableProps) {
  const styles = useStyles();
  return (
    <Pressable
      {...props}
      style={({ pressed, hovered }: { pressed: boolean; hovered?: boolean }) => [
        styles.row,
        hovered && styles.hovered,
        pressed && styles.pressed,
      ]}
    />
  );
}
