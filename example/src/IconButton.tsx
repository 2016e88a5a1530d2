import { Pressable, type PressableProps } from 'react-native';
import { Icon, type IconName } from './Icon';
import { makeStyles } from './theme';

type Props = Pick<PressableProps, 'onPress'> & { icon: IconName; label: string };

export function IconButton({ icon, label, onPress }: Props) {
  const styles = useStyles();
  return (
    <Pressable role="button" aria-label={label} onPress={onPress} style={styles.button}>
      <Icon name={icon} size={24} style={styles.icon} />
    </Pressable>
  );
}

const useStyles = makeStyles(({ colors }) => ({
  button: {
    width: 48,
    height: 48,
    borderRadius: 24,
    alignItems: 'center',
    justifyContent: 'center',
  },
  icon: { color: colors.onSurfaceVariant },
}));
