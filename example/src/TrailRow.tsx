import { Link } from 'expo-router';
import { memo } from 'react';
import { Pressable, View } from 'react-native';
import { Text } from 'react-native-livery/ui';
import { Profile } from './Profile';
import { makeStyles } from './theme';
import type { Trail } from './trails';

export const TrailRow = memo(function TrailRow({ trail }: { trail: Trail }) {
  const styles = useStyles({ grade: trail.grade });
  return (
    <Link href={`/trail/${trail.id}`} asChild>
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

const useStyles = makeStyles(({ colors, spacing, shape }, { grade }: Pick<Trail, 'grade'>) => {
  const [backgroundColor, color] = {
    Easy: [colors.secondaryContainer, colors.onSecondaryContainer],
    Moderate: [colors.tertiaryContainer, colors.onTertiaryContainer],
    Hard: [colors.primary, colors.onPrimary],
  }[grade];
  return {
    row: { flexDirection: 'row', alignItems: 'center', gap: 16, paddingVertical: spacing.sm },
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
});
