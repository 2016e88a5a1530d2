import { createTheming } from 'react-native-livery';

const light = { paper: '#fffdf7', ink: { body: '#222222', loud: '#c2410c' }, corner: 6 };

export const theming = createTheming({
  light,
  standard: ({ paper, ink, corner }) => ({
    colors: { background: paper, onBackground: ink.body, primary: ink.loud },
    shape: { medium: corner },
  }),
});
