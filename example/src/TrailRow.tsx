import { Link } from 'expo-router';
import { memo } from 'react';
import { Pressable, View } from 'react-native';
import { Text } from 'react-native-livery/ui';
import { Profile } from './Profile';
import { Box, styled } from './theme';
import type { Trail } from './trails';

interface TrailRowProps {
  trail: Trail;
  isSelected: boolean;
  /** Given where the trail opens beside the list, and not on a screen of its own. */
  onSelect?(trail: Trail): void;
}

export const TrailRow = memo(function TrailRow({ trail, isSelected, onSelect }: TrailRowProps) {
  function select(event: { preventDefault(): void }) {
    event.preventDefault();
    onSelect?.(trail);
  }
  // On the web any `onPress`, even an undefined one, replaces the link's own, and the page reloads.
  const handlers = onSelect && { onPress: select };
  return (
    <Link href={`/trail/${trail.id}`} {...handlers} asChild>
      <Row isSelected={isSelected}>
        <Thumbnail>
          <Profile heights={trail.profile} isSmall />
        </Thumbnail>
        <Box flex={1}>
          <Text variant="titleMedium">{trail.name}</Text>
          <Text variant="bodyMedium" color="onSurfaceVariant" numberOfLines={1}>
            {trail.kilometres} km · {trail.region}
          </Text>
        </Box>
        <GradeChip variant="labelMedium" grade={trail.grade}>
          {trail.grade}
        </GradeChip>
      </Row>
    </Link>
  );
});

const Row = styled(Pressable, ({ colors, spacing, shape }, { select }) => ({
  flexDirection: 'row',
  alignItems: 'center',
  gap: 16,
  padding: spacing.sm,
  marginHorizontal: -spacing.sm,
  borderRadius: shape.large,
  variants: {
    isSelected: {
      true: {
        backgroundColor: select({ compact: 'transparent', expanded: colors.surfaceContainer }),
      },
      false: { hovered: { backgroundColor: colors.surfaceContainerLow } },
    },
  },
  pressed: { backgroundColor: colors.surfaceContainer },
}));

const Thumbnail = styled(View, ({ colors, shape }) => ({
  width: 56,
  height: 56,
  padding: 10,
  justifyContent: 'center',
  borderRadius: shape.large,
  backgroundColor: colors.surfaceContainerHigh,
}));

const GradeChip = styled(Text, ({ colors, shape }) => ({
  paddingHorizontal: 10,
  paddingVertical: 4,
  borderRadius: shape.small,
  overflow: 'hidden',
  variants: {
    grade: {
      Easy: { backgroundColor: colors.secondaryContainer, color: colors.onSecondaryContainer },
      Moderate: { backgroundColor: colors.tertiaryContainer, color: colors.onTertiaryContainer },
      Hard: { backgroundColor: colors.primary, color: colors.onPrimary },
    },
  },
}));
