import { Screen, Text } from 'react-native-livery/ui';

export const UnderHeader = () => (
  <Screen edges={['left', 'right', 'bottom']}>
    <Text>With a tab bar too, leave out "bottom".</Text>
  </Screen>
);
