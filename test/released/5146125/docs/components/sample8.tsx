import { createNativeStackNavigator } from '@react-navigation/native-stack';
import { Slider } from 'react-native-livery/ui';

const Stack = createNativeStackNavigator();
const Volume = () => <Slider aria-label="Volume" />;

export const Screens = () => (
  <Stack.Navigator>
    <Stack.Screen name="Volume" component={Volume} options={{ fullScreenGestureEnabled: false }} />
  </Stack.Navigator>
);
