import { StatusBar, View } from 'react-native';
import { Pantry } from '@/Pantry';
import { shared } from '@/shared';

export default function App() {
  return (
    <View style={shared.screen}>
      <StatusBar barStyle="dark-content" />
      <Pantry />
    </View>
  );
}
