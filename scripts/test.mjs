// `npm test` runs the quick part of the tests, and `npm run test:more` the rest. Arguments after
// `--` go to Jest. Files and projects that they name are run whichever part they are in.
import { quickChromium } from './lib/chromium.cjs';
import { missingEngines } from './lib/engines.cjs';
import { ensureNewNode } from './lib/newNode.mjs';
import { prepare, run } from './lib/project.mjs';

const [asked, ...args] = process.argv.slice(2);
const namesTests = args.some((arg) => /^([^-\d]|--selectProjects|--testPathPattern)/.test(arg));
const part = namesTests ? 'all' : asked;

await ensureNewNode();
prepare('test', ...(part === 'quick' ? [] : ['test/previous', 'example']));

const { titles, packages } = missingEngines();
if (titles && part === 'more') {
  // At the end, where it is seen.
  process.on('exit', () =>
    console.log(
      `\nSkipped the tests in ${titles}. To get them on Debian: apt-get install ${packages.join(' ')}`,
    ),
  );
}
run(process.execPath, ['node_modules/jest/bin/jest.js', ...args], {
  cwd: 'test',
  env: {
    LIVERY_TESTS: part,
    CHROMIUM_PATH: quickChromium(),
    // Babel, Metro and tsc make much short-lived garbage, and collect it less often with more room.
    NODE_OPTIONS: `--max-semi-space-size=32 ${process.env.NODE_OPTIONS ?? ''}`,
  },
});
