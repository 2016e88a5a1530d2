import { prepare, run } from './lib/project.mjs';

prepare('example');

const port = process.env.PORT ?? '8081';
// Expo's checks against its servers stop the start where there is no network.
const isOnline =
  !process.env.EXPO_OFFLINE &&
  (await fetch('https://api.expo.dev', { signal: AbortSignal.timeout(3000) }).then(
    (response) => response.status < 500 && response.status !== 403,
    () => false,
  ));
console.log(`\nThe example is served at http://localhost:${port}\n`);
run(process.execPath, ['node_modules/expo/bin/cli', 'start', '--go', '--port', port], {
  cwd: 'example',
  env: isOnline ? {} : { EXPO_OFFLINE: '1' },
});
