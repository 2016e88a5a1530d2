// `npm test` runs every Jest project; arguments after `--` go to Jest.
import { ensureChromium } from './lib/chromium.cjs';
import { prepare, run } from './lib/project.mjs';

prepare('test', 'example');
run(process.execPath, ['node_modules/jest/bin/jest.js', ...process.argv.slice(2)], {
  cwd: 'test',
  env: { CHROMIUM_PATH: ensureChromium() },
});
