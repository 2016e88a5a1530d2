// Settings.tsx
import { Button, Screen, Text, ThemePicker } from 'react-native-livery/ui';

export function Settings({ onDone }: { onDone(): void }) {
  return (
    <Screen scroll contentContainerStyle={{ gap: 24, padding: 24 }}>
      <Text variant="headlineMedium">Settings</Text>
      <ThemePicker />
      <Button onPress={onDone}>Done</Button>
    </Screen>
  );
}
