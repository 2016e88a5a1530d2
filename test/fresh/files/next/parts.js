'use client';
import { lazy, Suspense, useContext, useState } from 'react';
import { createTheming } from 'react-native-livery/dom';

const theming = createTheming({
  light: { background: '#ffffff', gap: 8 },
  dark: { background: '#000011', gap: 16 },
});
const { ThemeContext, makeStyles, toggleTheme } = theming;
export const ThemeProvider = theming.ThemeProvider;

const useStyles = makeStyles((theme) => ({
  card: { backgroundColor: theme.background, padding: theme.gap },
}));

export function Card({ id }) {
  return (
    <p id={id} className="card" style={useStyles().card} onClick={toggleTheme}>
      {id}
    </p>
  );
}

export function Header() {
  const { scheme, isHydrated } = useContext(ThemeContext);
  const [isBroken, setBroken] = useState(false);
  if (isBroken) throw new Error('Broken on purpose');
  return (
    // The ref is called once this part has hydrated.
    <header ref={(element) => void (element && (window.isHeaderHydrated = true))}>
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
