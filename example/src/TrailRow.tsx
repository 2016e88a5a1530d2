import { Link } from 'expo-router';
import { memo } from 'react';
import { Pressable, View } from 'react-native';
import { Text } from 'react-native-livery/ui';
import { Profile } from './Profile';
import { makeStyles } from './theme';
import type { Trail } from './trails';

interface TrailRowProps {
  trail: Trail;
  isSelected: boolean;
  /** Given where the trail opens beside the list, and not on a screen of its own. */
  onSelect?(trail: Trail): void;
}

export const TrailRow = memo(function TrailRow({ trail, isSelected, onSelect }: TrailRowProps) {
  const styles = useStyles({ grade: trail.grade, isSelected });
  function select(event: { preventDefault(): void }) {
    event.preventDefault();
    onSelect?.(trail);
  }
  // On the web any `onPress`, even an undefined one, replaces the link's own, and the page reloads.
  const handlers = onSelect && { onPress: select };
  return (
    <Link href={`/trail/${trail.id}`} {...handlers} asChild>
      <Pressable>
        <View style={styles.row}>
          <View style={styles.thumbnail}>
            <Profile heights={trail.profile} isSmall />
          </View>
          <View style={styles.words}>
            <Text variant="titleMedium">{trail.name}</Text>
            <Text variant="bodyMedium" color="onSurfaceVariant" numberOfLines={1}>
              {trail.kilometres} km · {trail.region}
            </Text>
          </View>
          <Text variant="labelMedium" style={styles.grade}>
            {trail.grade}
          </Text>
        </View>
      </Pressable>
    </Link>
  );
});

type RowState = Pick<Trail, 'grade'> & { isSelected: boolean };

const useStyles = makeStyles(
  ({ colors, spacing, shape }, { grade, isSelected }: RowState, { select }) => {
    const [backgroundColor, color] = {
      Easy: [colors.secondaryContainer, colors.onSecondaryContainer],
      Moderate: [colors.tertiaryContainer, colors.onTertiaryContainer],
      Hard: [colors.primary, colors.onPrimary],
    }[grade];
    return {
      row: {
        flexDirection: 'row',
        alignItems: 'center',
        gap: 16,
        padding: spacing.sm,
        marginHorizontal: -spacing.sm,
        borderRadius: shape.large,
        backgroundColor: select({
          compact: 'transparent',
          expanded: isSelected ? colors.surfaceContainer : 'transparent',
        }),
      },
      thumbnail: {
        width: 56,
        height: 56,
        padding: 10,
        justifyContent: 'center',
        borderRadius: shape.large,
        backgroundColor: colors.surfaceContainerHigh,
      },
      words: { flex: 1 },
      grade: {
        paddingHorizontal: 10,
        paddingVertical: 4,
        borderRadius: shape.small,
        overflow: 'hidden',
        backgroundColor,
        color,
      },
    };
  },
);
