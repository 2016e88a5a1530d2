import { router } from 'expo-router';
import { Button, Card, Text } from 'react-native-livery/ui';
import { makeStyles, ThemeScope } from './theme';
import { TrailHero } from './TrailHero';
import { walkingTime, type Trail } from './trails';

const advice = {
  Easy: 'A gentle outing on good paths, fine for families and for a short winter day.',
  Moderate: 'A steady climb with a few rough stretches. Boots and a map are worth their weight.',
  Hard: 'A long day on steep, open ground. Start early, and turn back if the cloud comes down.',
};

export function TrailDetail({ trail }: { trail: Trail }) {
  const styles = useStyles();
  return (
    <>
      <TrailHero trail={trail} caption={`${trail.grade} · ${trail.region}`} />
      <Text variant="bodyLarge">{advice[trail.grade]}</Text>
      <ThemeScope scheme="inverse">
        <Card variant="filled" style={styles.note}>
          <Text variant="titleMedium">Before you go</Text>
          <Text variant="bodyMedium">
            Allow {walkingTime(trail)} without stops, and tell someone where you are heading.
          </Text>
        </Card>
      </ThemeScope>
      <Button icon="create" onPress={() => router.push('/log')}>
        Log this walk
      </Button>
    </>
  );
}

const useStyles = makeStyles(() => ({ note: { gap: 4, padding: 16 } }));
