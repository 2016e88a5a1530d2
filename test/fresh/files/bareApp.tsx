import React from 'react';
import { View } from 'react-native';
import { createTheming, extendTheme } from 'react-native-livery';
import { Button, Screen } from 'react-native-livery/ui';

const light = { colors: { background: '#ffffff', text: '#11181c' } };
const dark = extendTheme(light, { colors: { background: '#151718', text: '#ecedee' } });
const { ThemeProvider, makeStyles, toggleTheme } = createTheming({ light, dark });

const useStyles = makeStyles((theme) => ({ card: { backgroundColor: theme.colors.background } }));

function Card() {
  return (
    <View testID="card" style={useStyles().card}>
      <Button testID="switch" onPress={toggleTheme}>
        Switch
      </Button>
    </View>
  );
}

export default function App(): React.JSX.Element {
  return (
    <ThemeProvider>
      <Screen>
        <Card />
      </Screen>
    </ThemeProvider>
  );
}
