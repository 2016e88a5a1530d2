import { createTheming } from 'react-native-livery';
import { standardPalette } from 'react-native-livery/standard';
import {
  Button,
  Card,
  Screen,
  Slider,
  Switch,
  Text,
  TextInput,
  View,
} from 'react-native-livery/ui';
import { render } from '../phone/surface';

export function openComponentsApp() {
  const theming = createTheming(standardPalette);
  render(
    <theming.ThemeProvider>
      <Screen testID="screen">
        <Text testID="heading" variant="headlineLarge">
          Trails
        </Text>
        <View testID="banner" background="primary">
          <Text testID="banner text">
            New <Text testID="nested" color="primaryContainer" />
          </Text>
        </View>
        <Card testID="card" />
        <Button testID="button" onPress={theming.toggleTheme}>
          Switch
        </Button>
        <TextInput testID="field" label="Name" />
        <Switch testID="switch" value />
        <Slider testID="slider" aria-label="Volume" value={0.255} />
      </Screen>
    </theming.ThemeProvider>,
  );
  return theming;
}
