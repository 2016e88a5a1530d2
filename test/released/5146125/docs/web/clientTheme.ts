// clientTheme.ts
'use client';
import { createTheming } from 'react-native-livery/dom';

export const { ThemeProvider, makeStyles } = createTheming({
  light: { background: '#ffffff' },
  dark: { background: '#151718' },
});
