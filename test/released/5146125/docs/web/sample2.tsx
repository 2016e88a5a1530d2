import type { ReactNode } from 'react';
import { ThemeProvider } from './clientTheme';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    // The boot script sets attributes on this one element.
    <html lang="en" suppressHydrationWarning>
      <body>
        <ThemeProvider>{children}</ThemeProvider>
      </body>
    </html>
  );
}
