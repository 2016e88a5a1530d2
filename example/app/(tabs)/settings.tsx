import { router } from 'expo-router';
import { Button, Text, ThemePicker } from 'react-native-livery/ui';
import { Page } from '../../src/Page';

export default function Settings() {
  return (
    <Page title="Settings">
      <ThemePicker labels={{ palettes: { default: 'Moss' } }} />
      <Text variant="bodyMedium" color="onSurfaceVariant">
        Sun turns dark at your local sunset. Your location is rounded, and stays on this device.
      </Text>
      <Button variant="tonal" icon="sparkles" onPress={() => router.push('/transitions')}>
        Try the transitions
      </Button>
    </Page>
  );
}
