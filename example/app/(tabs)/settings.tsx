import { router } from 'expo-router';
import { Button, Text, ThemePicker } from 'react-native-livery/ui';
import { Page } from '../../src/Page';
import { resetPreference, useThemeState } from '../../src/theme';

const labels = {
  lightPalette: 'By day',
  darkPalette: 'By night',
  palettes: { default: 'Moss', custom: 'Your colour' },
  settings: {
    textSize: 'Text size',
    trueBlack: 'True black',
    dayAndNight: 'Separate day and night palettes',
  },
  settingValues: { textSize: { 0.9: 'Small', 1: 'Medium', 1.15: 'Large', 1.3: 'Huge' } },
};

export default function Settings() {
  const dayAndNight = useThemeState((state) => state.preference.settings.dayAndNight);
  return (
    <Page title="Settings">
      <ThemePicker labels={labels} paletteForEachScheme={dayAndNight} />
      <Text variant="bodyMedium" color="onSurfaceVariant">
        Sun turns dark at your local sunset. Your location is rounded, and stays on this device.
      </Text>
      <Button variant="tonal" icon="sparkles" onPress={() => router.push('/transitions')}>
        Try the transitions
      </Button>
      <Button variant="outlined" onPress={resetPreference}>
        Reset appearance
      </Button>
    </Page>
  );
}
