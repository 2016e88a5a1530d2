import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { Card } from '../parts';

/** The check writes this file when the rest of the page may be sent. */
export default async function Page() {
  while (!fs.existsSync('gate')) await setTimeout(20);
  return <Card id="streamed" />;
}
