import { createRoot } from 'react-dom/client';
import { Pressable, Text } from 'react-native-web';
import { makeStyles, ThemeProvider, toggleTheme } from './theme.js';

const useStyles = makeStyles((theme) => ({ card: { backgroundColor: theme.colors.background } }));

function Card() {
  return (
    <Pressable id="card" style={useStyles().card} onPress={toggleTheme}>
      <Text>Switch</Text>
    </Pressable>
  );
}

createRoot(document.getElementById('root')).render(
  <ThemeProvider>
    <Card />
  </ThemeProvider>,
);
