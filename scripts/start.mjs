import { spawn } from 'node:child_process';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { ensureNewNode } from './lib/newNode.mjs';
import { prepare, quietEnv, root } from './lib/project.mjs';

await ensureNewNode();
prepare('example');

const port = process.env.PORT ?? '8081';
const address = `http://localhost:${port}`;
const statusOf = (url) =>
  fetch(url, { signal: AbortSignal.timeout(3000) }).then(
    (response) => response.status,
    () => undefined,
  );

// Expo's checks against its servers stop the start where there is no network.
const expoStatus = process.env.EXPO_OFFLINE ? undefined : await statusOf('https://api.expo.dev');
const isOnline = expoStatus < 500 && expoStatus !== 403;
// If another program has the port, its answers are not the example's. Expo then offers another port.
const isPortTaken = (await statusOf(`${address}/status`)) !== undefined;

const expo = spawn(
  process.execPath,
  ['node_modules/expo/bin/cli', 'start', '--go', '--port', port],
  {
    cwd: path.join(root, 'example'),
    env: { ...process.env, ...quietEnv, ...(!isOnline && { EXPO_OFFLINE: '1' }) },
    stdio: 'inherit',
  },
);
expo.on('exit', (status) => process.exit(status ?? 1));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => expo.kill(signal));

if (!isPortTaken) {
  while ((await statusOf(`${address}/status`)) !== 200) await setTimeout(250);
  console.log(`\nThe example is served at ${address}\n`);
}
