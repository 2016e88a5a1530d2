// Installs the app in test/expo-newest, and exports it for the web to its .cache/static and
// .cache/server.
import { prepare, run } from './lib/project.mjs';

const app = 'test/expo-newest';

prepare(app);
for (const output of ['static', 'server']) {
  const flags = ['--platform', 'web', '--output-dir', `.cache/${output}`];
  run(process.execPath, ['node_modules/expo/bin/cli', 'export', ...flags], {
    cwd: app,
    env: { EXPO_OFFLINE: '1', CI: '1', NODE_ENV: 'production', WEB_OUTPUT: output },
  });
}
