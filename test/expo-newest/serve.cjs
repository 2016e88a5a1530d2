// Serves the export whose `output` is "server" on a free port, and prints its address. The late
// part of each page is held back until /release is requested.
const fs = require('node:fs');
const http = require('node:http');
const path = require('node:path');
const { createRequestHandler } = require('expo-server/adapter/http');

const exported = path.resolve(process.argv[2]);
const render = createRequestHandler({ build: path.join(exported, 'server') });

const waiting = [];
globalThis.untilReleased = () => new Promise((release) => waiting.push(release));

const server = http.createServer((request, response) => {
  const { pathname } = new URL(request.url, 'http://localhost');
  if (pathname === '/') {
    render(request, response, (error) => response.writeHead(500).end(String(error)));
  } else if (pathname.endsWith('.js')) {
    response.setHeader('content-type', 'text/javascript');
    response.end(fs.readFileSync(path.join(exported, 'client', pathname)));
  } else {
    if (pathname === '/release') for (const release of waiting.splice(0)) release();
    response.writeHead(204).end();
  }
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
