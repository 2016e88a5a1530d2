import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { serveFolder } from './server';

const root = path.join(__dirname, '../..');

/** The folder of the example's `expo export` for these platforms. It is made only when stale. */
export function exportExample(platforms: 'web' | 'native') {
  const script = path.join(root, 'scripts/export-example.mjs');
  execFileSync(process.execPath, [script, platforms], { stdio: 'pipe' });
  return path.join(root, 'example/.cache', platforms);
}

/** Serves the example's static site for the tests of this file. Returns its address's getter. */
export function serveExample() {
  let server: Awaited<ReturnType<typeof serveFolder>>;
  beforeAll(async () => (server = await serveFolder(exportExample('web'))), 900_000);
  afterAll(() => server?.close());
  return () => server.url;
}
