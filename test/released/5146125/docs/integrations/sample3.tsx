import { Stack, useIsFocused } from 'expo-router';
import type { ReactNode } from 'react';
import { ThemeScope } from './theme';

function Deferred({ children }: { children: ReactNode }) {
  return <ThemeScope defer={!useIsFocused()}>{children}</ThemeScope>;
}

export const Screens = () => <Stack screenLayout={(props) => <Deferred {...props} />} />;
