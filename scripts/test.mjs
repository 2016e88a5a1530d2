// `npm test` runs every Jest project; arguments after `--` go to Jest.
import { quickChromium } from './lib/chromium.cjs';
import { missingEngines } from './lib/engines.cjs';
import { ensureNewNode } from './lib/newNode.mjs';
import { prepare, run } from './lib/project.mjs';

await ensureNewNode();
prepare('test', 'example');

const { titles, packages } = missingEngines();
if (titles) {
  // At the end, where it is seen.
  process.on('exit', () =>
    console.log(
      `\nSkipped the tests in ${titles}. To get them on Debian: apt-get install ${packages.join(' ')}`,
    ),
  );
}
run(process.execPath, ['node_modules/jest/bin/jest.js', ...process.argv.slice(2)], {
  cwd: 'test',
  env: {
    CHROMIUM_PATH: quickChromium(),
    // Babel, Metro and tsc make much short-lived garbage, and collect it less often with more room.
    NODE_OPTIONS: `--max-semi-space-size=32 ${process.env.NODE_OPTIONS ?? ''}`,
  },
});
