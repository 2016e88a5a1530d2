import { Pressable, Text } from 'react-native';
import { circularReveal, TransitionHost } from 'react-native-livery/transitions';
import { ThemeProvider, toggleTheme } from './theme';

export const App = () => (
  <ThemeProvider>
    <TransitionHost>
      <Pressable onPress={(origin) => toggleTheme({ transition: circularReveal({ origin }) })}>
        <Text>Switch</Text>
      </Pressable>
    </TransitionHost>
  </ThemeProvider>
);
