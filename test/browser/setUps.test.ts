import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import path from 'node:path';
import { computed, eventually, holdBundles, withBrowser } from '../support/browser';
import { serveFolder } from '../support/server';

const open = withBrowser();
const [WHITE, NAVY] = ['rgb(255, 255, 255)', 'rgb(0, 0, 17)'];
const darkWays = [{ colorScheme: 'dark' as const }, { stored: '{"v":1,"mode":"dark"}' }];

const tool = (file: string) => path.join(__dirname, '../node_modules', file);
const inApp = (name: string) => ({
  stdio: 'pipe' as const,
  cwd: path.join(__dirname, '../apps', name),
  env: { ...process.env, NODE_ENV: 'production' as const, NEXT_TELEMETRY_DISABLED: '1' },
});

describe('Next.js App Router, on /dom', () => {
  let server: ChildProcess;
  let url: string;
  beforeAll(async () => {
    const next = tool('next/dist/bin/next');
    execFileSync(process.execPath, [next, 'build'], inApp('next'));
    server = spawn(process.execPath, [next, 'start', '-p', '0', '-H', '127.0.0.1'], inApp('next'));
    let output = '';
    server.stdout!.on('data', (chunk) => (output += chunk));
    await eventually(() => expect(output).toContain('Ready'), 60_000);
    url = /http:\/\/127\.0\.0\.1:\d+/.exec(output)![0];
  }, 400_000);
  afterAll(() => void server?.kill());

  test.each(darkWays)('is dark before its bundle, and hydrates cleanly: %j', async (options) => {
    const page = await open(options);
    await page.route('**/favicon.ico', (route) => route.fulfill({ body: '' }));
    const release = await holdBundles(page);
    await page.goto(url, { waitUntil: 'commit' });
    const card = async () => [
      await page.textContent('#card'),
      await computed(page, '#card'),
      await computed(page, '#card', 'padding'),
    ];
    expect(await card()).toEqual(['waiting', NAVY, '16px']);
    release();
    await eventually(async () => expect(await card()).toEqual(['dark', NAVY, '16px']));
    await page.click('#card');
    expect(await card()).toEqual(['light', WHITE, '8px']);
    expect(page.problems).toEqual([]);
  });
});

describe('Vite, with ThemeScript and Tailwind', () => {
  let server: Awaited<ReturnType<typeof serveFolder>>;
  beforeAll(async () => {
    execFileSync(process.execPath, [tool('vite/bin/vite.js'), 'build'], inApp('vite'));
    server = await serveFolder(path.join(inApp('vite').cwd, 'dist'));
  }, 200_000);
  afterAll(() => server?.close());

  test.each(darkWays)('is dark before its bundle: %j', async (options) => {
    const page = await open(options);
    const release = await holdBundles(page);
    await page.goto(server.url, { waitUntil: 'commit' });
    const backdrop = async () => [await computed(page, 'body'), await computed(page, '#root')];
    await page.waitForFunction(() => document.styleSheets.length === 2, null, { polling: 10 });
    expect([...(await backdrop()), await page.locator('#card').count()]).toEqual([
      'rgb(0, 0, 0)',
      NAVY,
      0,
    ]);
    release();
    expect(await computed(page, '#card')).toBe(NAVY);
    await page.click('#card');
    expect([...(await backdrop()), await computed(page, '#card')]).toEqual([WHITE, WHITE, WHITE]);
    expect(page.problems).toEqual([]);
  });
});
