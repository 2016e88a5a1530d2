import { Button, Card, Screen, Text } from 'react-native-livery/ui';

export const Welcome = ({ onStart }: { onStart(): void }) => (
  <Screen scroll contentContainerStyle={{ padding: 16, gap: 16 }}>
    <Text variant="headlineLarge">Welcome</Text>
    <Card variant="filled">
      <Text>Text in a card takes the card's colour.</Text>
    </Card>
    <Button onPress={onStart}>Start</Button>
  </Screen>
);
