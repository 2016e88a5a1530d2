import http from 'node:http';
import type { AddressInfo } from 'node:net';

const FIRST_SCRIPT = '/first-script.js';

/** What becomes of a tab's requests. */
export interface Traffic {
  runsScripts: boolean;
  /** The code to run in a page of this origin before any of its own. */
  firstScript(origin: string): string;
  /** Resolves when the request may go on, to `false` if it may not. */
  admit(url: URL): Promise<boolean>;
}

function withFirstScript(page: string) {
  const place = /<head(\s[^>]*)?>/i.exec(page) ?? /^(<!doctype[^>]*>)?/i.exec(page)!;
  const end = place.index + place[0].length;
  return `${page.slice(0, end)}<script src="${FIRST_SCRIPT}"></script>${page.slice(end)}`;
}

/**
 * Plain WebDriver can neither hold a request back nor run a script ahead of a page's own, so the
 * browser's requests pass through this. It refuses any that is not for this machine.
 */
export async function startProxy(currentTraffic: () => Traffic | undefined) {
  const server = http.createServer(async (request, response) => {
    const url = new URL(request.url!, 'http://nowhere');
    const traffic = currentTraffic();
    if (url.hostname !== '127.0.0.1' || !traffic) return void response.writeHead(403).end();
    // What a browser kept, a later test could not hold back.
    const uncached = { 'cache-control': 'no-store' };
    if (url.pathname === FIRST_SCRIPT) {
      response.writeHead(200, { ...uncached, 'content-type': 'text/javascript; charset=utf-8' });
      return void response.end(
        `document.currentScript.remove();${traffic.firstScript(url.origin)}`,
      );
    }
    if (!(await traffic.admit(url))) return void response.writeHead(503, uncached).end();

    const headers = { ...request.headers, 'accept-encoding': 'identity' };
    const onward = http.request(url, { method: request.method, headers, agent: false }, (reply) => {
      const { 'content-length': length, connection, ...kept } = reply.headers;
      const isPage = kept['content-type']?.startsWith('text/html');
      if (!traffic.runsScripts) kept['content-security-policy'] = "script-src 'none'";
      response.writeHead(reply.statusCode!, { ...kept, ...uncached });
      reply.on('error', () => response.destroy());
      if (!isPage || !traffic.runsScripts) return void reply.pipe(response);
      reply.once('data', (start: Buffer) => {
        response.write(withFirstScript(start.toString('latin1')), 'latin1');
        reply.pipe(response);
      });
      reply.on('end', () => response.end());
    });
    onward.on('error', () => response.destroy());
    request.pipe(onward);
  });
  // A connection that is closed for being idle could be one that the browser has just chosen.
  server.keepAliveTimeout = 0;
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
