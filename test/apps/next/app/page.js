'use client';
import { makeStyles, toggleTheme, useThemeState } from './theme';

const useStyles = makeStyles((theme) => ({
  card: { backgroundColor: theme.colors.background, padding: theme.gap },
}));

export default function Page() {
  const status = useThemeState(({ isHydrated, scheme }) => (isHydrated ? scheme : 'waiting'));
  return (
    <button id="card" style={useStyles().card} onClick={toggleTheme}>
      {status}
    </button>
  );
}
