import { Text } from 'react-native';
import { makeStyles } from './theme';

type Variants = { tone?: 'plain' | 'strong'; size?: 'small' | 'large' };

const useStyles = makeStyles(
  ({ colors, spacing }, { tone = 'plain', size = 'small' }: Variants) => ({
    badge: {
      padding: { small: spacing.sm, large: spacing.lg }[size],
      color: { plain: colors.text, strong: colors.background }[tone],
      backgroundColor: { plain: colors.card, strong: colors.primary }[tone],
      fontWeight: tone === 'strong' && size === 'large' ? '700' : '400',
    },
  }),
);

export const Badge = ({ label, ...variants }: Variants & { label: string }) => (
  <Text style={useStyles(variants).badge}>{label}</Text>
);
