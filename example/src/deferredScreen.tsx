import { useIsFocused } from 'expo-router';
import type { ReactNode } from 'react';
import { ThemeScope } from './theme';

function Deferred({ children }: { children: ReactNode }) {
  return <ThemeScope defer={!useIsFocused()}>{children}</ThemeScope>;
}

/** A navigator's `screenLayout`: the screen in sight switches first, and the others after it. */
export const deferredScreen = ({ children }: { children: ReactNode }) => (
  <Deferred>{children}</Deferred>
);
