'use client';
import { Card } from './parts';

export default function GlobalError() {
  return (
    <html lang="en" className="error">
      <body>
        <Card id="error" />
      </body>
    </html>
  );
}
