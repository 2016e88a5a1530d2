import type { ReactNode } from 'react';
import { ThemeScope } from './theme';

export const Banner = ({ children }: { children: ReactNode }) => (
  <ThemeScope scheme="inverse" override={{ colors: { primary: '#ffb300' } }}>
    {children}
  </ThemeScope>
);
