import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';

export type Reply = string | Buffer | { body: string; headers: Record<string, string> } | undefined;

const TYPES: Record<string, string> = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
};

/** A local HTTP server on a free port. `undefined` from the handler is a 404. */
export async function serve(handle: (url: URL) => Reply | Promise<Reply>) {
  const server = http.createServer(async (request, response) => {
    const url = new URL(request.url!, 'http://localhost');
    const reply = url.pathname === '/favicon.ico' ? '' : await handle(url);
    const { body, headers } =
      typeof reply === 'object' && 'body' in reply ? reply : { body: reply, headers: {} };
    const type = TYPES[path.extname(url.pathname)] ?? 'text/html; charset=utf-8';
    response.writeHead(body === undefined ? 404 : 200, { 'content-type': type, ...headers });
    response.end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** Serves a static site, as a host that knows clean URLs does. */
export const serveFolder = (folder: string) =>
  serve(({ pathname }) => {
    const stem = path.join(folder, decodeURIComponent(pathname));
    const file = [stem, `${stem}.html`, path.join(stem, 'index.html')].find(
      (one) => one.startsWith(folder) && fs.statSync(one, { throwIfNoEntry: false })?.isFile(),
    );
    return file && fs.readFileSync(file);
  });
