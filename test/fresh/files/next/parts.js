'use client';
import { lazy, Suspense, useContext, useState } from 'react';
// The check copies one of ../nextKits here.
import { BaseStyles, Box, createTheming } from './kit';

const theming = createTheming({
  light: { background: '#ffffff', gap: 8 },
  dark: { background: '#000011', gap: 16 },
});
const { ThemeContext, makeStyles, toggleTheme } = theming;
export const ThemeProvider = theming.ThemeProvider;

// Each card has a height of its own, so one that streams in needs a rule that no earlier one did.
const useStyles = makeStyles((theme, { id }) => ({
  card: { backgroundColor: theme.background, padding: theme.gap, minHeight: 40 + id.length },
}));

export function Card({ id }) {
  return (
    <Box id={id} style={useStyles({ id }).card} onClick={toggleTheme}>
      {id}
    </Box>
  );
}

export function Header() {
  const { scheme, isHydrated } = useContext(ThemeContext);
  const [isBroken, setBroken] = useState(false);
  if (isBroken) throw new Error('Broken on purpose');
  return (
    // The ref is called once this part has hydrated.
    <header ref={(element) => void (element && (window.isHeaderHydrated = true))}>
      <BaseStyles />
      <Card id="header" />
      <output>{isHydrated ? scheme : 'waiting'}</output>
      <button onClick={() => setBroken(true)}>Break</button>
    </header>
  );
}

/** In a browser, its code arrives when the check calls `arrive()`. */
const Late = lazy(async () => {
  if (typeof window !== 'undefined') await new Promise((arrive) => (window.arrive = arrive));
  return { default: Card };
});

export const LateCard = () => (
  <Suspense fallback={<Card id="fallback" />}>
    <Late id="late" />
  </Suspense>
);
