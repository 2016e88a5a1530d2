import { ALIASES, bundle, fixture, holdBundles, html, loadOnServer, type Tab } from './browser';
import { serve } from './server';

/** Renders a fixture's `App` on a server, and serves it with its bundle for the tests around the call. */
export function staticSite(name: string, setup: object = {}) {
  const site = { url: '', body: '' };
  let server: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    const options = {
      alias: { ...ALIASES, fixture: fixture(name) },
      define: {
        'process.env.NODE_ENV': '"development"',
        global: 'globalThis',
        SETUP: JSON.stringify(setup),
      },
    };
    const { body, head } = await loadOnServer<Record<'body' | 'head', string>>(
      'prerender.tsx',
      options,
    );
    const code = await bundle('hydrate.tsx', options);
    server = await serve(({ pathname }) => (pathname === '/app.js' ? code : html(body, head)));
    Object.assign(site, { url: server.url, body });
  });
  afterAll(() => server?.close());
  return site;
}

export const hydrated = (page: Tab) =>
  page.waitForSelector('body[data-ready]', { state: 'attached' });

/** Opens a page up to `selector`, with its bundle held back. Returns the function that hydrates it. */
export async function openUnhydrated(page: Tab, url: string, selector: string) {
  const release = await holdBundles(page);
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForSelector(selector, { state: 'attached' });
  return () => (release(), hydrated(page));
}
