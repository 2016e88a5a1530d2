import { Header, ThemeProvider } from './parts';

export const dynamic = 'force-dynamic';

export default function Layout({ children }) {
  return (
    <html lang="en" className="font" suppressHydrationWarning>
      <body>
        <ThemeProvider>
          <Header />
          <main>{children}</main>
        </ThemeProvider>
      </body>
    </html>
  );
}
