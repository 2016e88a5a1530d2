import { build, type BuildOptions } from 'esbuild';
import path from 'node:path';
import { PNG } from 'pngjs';
import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { launchChromium } from '../../scripts/lib/chromium.cjs';
import { launchEngine } from './engines';
import { serve } from './server';

export { eventually } from './eventually';

declare const ENGINE: 'chromium' | 'firefox' | 'webkit';
/** The folder whose React and react-native-web this Jest project runs on. */
declare const PACKAGES_IN: string;

/** The browser that this Jest project runs its tests in. */
export const engine = ENGINE;

/** `test`, in the engines whose drivers can do what the test needs. */
export const testIn = (...engines: (typeof engine)[]) =>
  engines.includes(engine) ? test : test.skip;

export const fixture = (name: string) => path.join(__dirname, '../browser/fixtures', name);

const SHARED = [
  'react',
  'react-dom',
  'react-native-web',
  'react-native-livery',
  'react-native-safe-area-context',
];
/** An alias is looked up from the working folder, wherever it is imported. */
export const ALIASES = {
  ...Object.fromEntries(SHARED.map((name) => [name, name])),
  'react-native': 'react-native-web',
};
const bundles = new Map<string, string>();

/** Bundles a fixture with the built package, in development mode so that React's warnings show. */
export async function bundle(name: string, options: BuildOptions = {}) {
  const key = JSON.stringify([name, options]);
  if (bundles.has(key)) return bundles.get(key)!;
  const { outputFiles } = await build({
    entryPoints: [fixture(name)],
    absWorkingDir: PACKAGES_IN,
    bundle: true,
    write: false,
    jsx: 'automatic',
    tsconfigRaw: {},
    alias: ALIASES,
    resolveExtensions: ['.web.tsx', '.web.ts', '.web.js', '.tsx', '.ts', '.mjs', '.js', '.json'],
    loader: { '.js': 'jsx', '.png': 'dataurl' },
    define: { 'process.env.NODE_ENV': '"development"', __DEV__: 'true', global: 'globalThis' },
    logLevel: 'error',
    ...options,
  });
  bundles.set(key, outputFiles![0]!.text);
  return bundles.get(key)!;
}

/** Loads a fixture as a server would: with no DOM. `preamble` is code to run before it. */
export async function loadOnServer<Exports>(
  name: string,
  options: BuildOptions = {},
  preamble = '',
) {
  const code = await bundle(name, { platform: 'node', mainFields: ['module', 'main'], ...options });
  const module = { exports: {} };
  new Function('module', 'exports', 'require', preamble + code)(module, module.exports, require);
  return module.exports as Exports;
}

export const html = (body = '', head = '') =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test</title>` +
  `<meta name="viewport" content="width=device-width">${head}</head><body>` +
  `<div id="root">${body}</div><script defer src="/app.js"></script></body></html>`;

/** Serves a fixture as a client-only page for the tests of this file. Returns its address's getter. */
export function servePage(name: string, head = '') {
  let server: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    const code = await bundle(name);
    server = await serve(({ pathname }) => (pathname === '/app.js' ? code : html('', head)));
  });
  afterAll(() => server?.close());
  return () => server.url;
}

export interface Tab extends Page {
  /** Uncaught errors, and what the console was given as an error or a warning. */
  problems: string[];
  /** What the viewport shows, as RGBA. The last change may take a moment more to show. */
  pixels(): Promise<{ data: Buffer; width: number }>;
}

export async function newTab(context: BrowserContext) {
  const page = (await context.newPage()) as Tab;
  if (engine !== 'chromium') return page;
  page.problems = [];
  page.pixels = async () => PNG.sync.read(await page.screenshot());
  page.setDefaultTimeout(20_000);
  page.on('pageerror', (error) => page.problems.push(String(error)));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) page.problems.push(message.text());
  });
  return page;
}

/** Drawing on the CPU is quicker than on an emulated GPU. */
const WITHOUT_GPU = ['--disable-gpu', '--disable-software-rasterizer'];

/** Starts the browser for the tests of this file. Returns the function that opens a fresh profile. */
export function withBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await (engine === 'chromium' ? launchChromium(WITHOUT_GPU) : launchEngine(engine));
  }, 180_000);
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser?.close());
  return async (options: BrowserContextOptions & { stored?: string } = {}) => {
    const { stored, ...rest } = options;
    const page = await newTab(await browser.newContext(rest));
    if (stored !== undefined) {
      await page.addInitScript((value) => {
        if (localStorage.getItem('livery') === null) localStorage.setItem('livery', value);
      }, stored);
    }
    return page;
  };
}

/** Keeps every script file from loading until the returned function is called. */
export async function holdBundles(page: Page) {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(
    (url) => url.pathname.endsWith('.js'),
    (route) => released.then(() => route.continue()).catch(() => {}),
  );
  return release;
}

export const computed = (page: Page, selector: string, property = 'background-color') =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

/** By the second frame, the first has been painted and has sent its events. */
export const twoFrames = (page: Page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
