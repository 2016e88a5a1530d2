import { View } from 'react-native';
import { Text } from 'react-native-livery/ui';
import { Profile } from './Profile';
import { makeStyles } from './theme';
import { walkingTime, type Trail } from './trails';

export function TrailHero({ trail, caption }: { trail: Trail; caption: string }) {
  const styles = useStyles();
  const facts = [
    ['Distance', `${trail.kilometres} km`],
    ['Climb', `${trail.climb} m`],
    ['Time', walkingTime(trail)],
  ];
  return (
    <View style={styles.hero}>
      <View>
        <Text variant="labelLarge" color="onPrimaryContainer">
          {caption}
        </Text>
        <Text variant="headlineMedium" color="onPrimaryContainer">
          {trail.name}
        </Text>
      </View>
      <Profile heights={trail.profile} />
      <View style={styles.facts}>
        {facts.map(([label, value]) => (
          <View key={label}>
            <Text variant="labelMedium" color="onPrimaryContainer">
              {label}
            </Text>
            <Text variant="titleMedium" color="onPrimaryContainer">
              {value}
            </Text>
          </View>
        ))}
      </View>
    </View>
  );
}

const useStyles = makeStyles(({ colors, shape }) => ({
  hero: {
    gap: 16,
    padding: 20,
    borderRadius: shape.extraLarge,
    backgroundColor: colors.primaryContainer,
  },
  facts: { flexDirection: 'row', gap: 32 },
}));
