import { Box, createTheming } from './renderer.js';

const { ThemeProvider, ThemeScope, makeStyles, toggleTheme } = createTheming({
  light: { background: '#ffffff' },
  dark: { background: '#000011' },
});
const useStyles = makeStyles((theme) => ({
  box: { backgroundColor: theme.background, height: 40 },
}));

function Card({ id }) {
  globalThis.renders = (globalThis.renders ?? 0) + 1;
  return <Box id={id} style={useStyles().box} onClick={toggleTheme} />;
}

export const app = (
  <ThemeProvider>
    <Card id="card" />
    <ThemeScope scheme="inverse">
      <Card id="inverse" />
    </ThemeScope>
  </ThemeProvider>
);
