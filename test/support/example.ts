import { execFileSync } from 'node:child_process';
import path from 'node:path';
import type { Page } from 'playwright-core';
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

/**
 * Waits until React has taken over the screen. Before that a static page looks ready, but a press
 * on it is lost. A screen hydrates after its layouts, and React marks each element that it adopts.
 */
export const screenHydrated = (page: Page) =>
  page.waitForFunction(() =>
    Object.keys(document.querySelector('[role=main]') ?? {}).some((key) =>
      key.startsWith('__reactProps'),
    ),
  );
