import type { ReactNode } from 'react';
import type { Preference } from 'react-native-livery';
import { ThemeProvider } from './theme';

interface Props {
  account: { id: string; appearance?: Preference };
  /** Updates the account in your own store. */
  save(id: string, appearance: Preference): void;
  children: ReactNode;
}

export const AccountTheme = ({ account, save, children }: Props) => (
  <ThemeProvider
    preference={account.appearance ?? {}}
    onPreferenceChange={(appearance) => save(account.id, appearance)}
  >
    {children}
  </ThemeProvider>
);
