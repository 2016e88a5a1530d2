import { router, useLocalSearchParams } from 'expo-router';
import { Button, Card, Text } from 'react-native-livery/ui';
import { Page } from '../../src/Page';
import { makeStyles, ThemeScope } from '../../src/theme';
import { TrailHero } from '../../src/TrailHero';
import { trails, walkingTime } from '../../src/trails';

export const generateStaticParams = () => trails.map(({ id }) => ({ id }));

const advice = {
  Easy: 'A gentle outing on good paths, fine for families and for a short winter day.',
  Moderate: 'A steady climb with a few rough stretches. Boots and a map are worth their weight.',
  Hard: 'A long day on steep, open ground. Start early, and turn back if the cloud comes down.',
};

export default function TrailScreen() {
  const { id } = useLocalSearchParams();
  const trail = trails.find((one) => one.id === id);
  const styles = useStyles();
  if (!trail) {
    return (
      <Page>
        <Text>There is no such trail.</Text>
      </Page>
    );
  }
  return (
    <Page>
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
    </Page>
  );
}

const useStyles = makeStyles(() => ({ note: { gap: 4, padding: 16 } }));
