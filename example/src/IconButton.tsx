import { Pressable, type PressableProps } from 'react-native';
import { Icon, type IconName } from './Icon';
import { styled } from './theme';

type Props = Pick<PressableProps, 'onPress'> & { icon: IconName; label: string };

export function IconButton({ icon, label, onPress }: Props) {
  return (
    <Button role="button" aria-label={label} onPress={onPress}>
      <Glyph name={icon} size={24} />
    </Button>
  );
}

const Button = styled(Pressable, ({ colors }) => ({
  width: 48,
  height: 48,
  borderRadius: 24,
  alignItems: 'center',
  justifyContent: 'center',
  hovered: { backgroundColor: colors.surfaceContainer },
  pressed: { backgroundColor: colors.surfaceContainerHighest },
}));

const Glyph = styled(Icon, ({ colors }) => ({ color: colors.onSurfaceVariant }));
