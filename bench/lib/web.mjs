import http from 'node:http';
import { launchChromium } from '../../scripts/lib/chromium.cjs';
import { bundle } from './bundle.mjs';

// Isolation gives the page a 5 µs clock rather than a 100 µs one.
const headers = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};
const html =
  '<!doctype html><body style="margin:0"><div id="root"></div><script>process={env:{}}</script>' +
  '<script src="app.js"></script>';

/**
 * Starts Chromium. `open(code)` bundles the code, loads it in a process of its own, and returns the
 * page, with `call(name, ...args)` to run one of the code's exports.
 */
export async function startWeb() {
  const scripts = [];
  const server = http.createServer(({ url }, response) => {
    const [, index, file] = url.split('/');
    response.writeHead(200, { ...headers, 'content-type': file ? 'text/javascript' : 'text/html' });
    response.end(file ? scripts[index] : html);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await launchChromium(['--js-flags=--expose-gc']);
  return {
    label: `Chromium ${browser.version()}`,
    async open(code) {
      const index = scripts.push(await bundle(code, 'web')) - 1;
      const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
      page.on('pageerror', (error) => console.error(error));
      await page.goto(`http://127.0.0.1:${server.address().port}/${index}/`);
      const devTools = await page.context().newCDPSession(page);
      return {
        page,
        call: (name, ...args) =>
          page.evaluate(([key, list]) => globalThis.fixture[key](...list), [name, args]),
        async heap() {
          await devTools.send('HeapProfiler.collectGarbage');
          return (await devTools.send('Runtime.getHeapUsage')).usedSize;
        },
      };
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
