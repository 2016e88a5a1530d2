// Follows docs/adopt.md to the letter, in an Expo Router app that has no theme.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { launchChromium } from '../../scripts/lib/chromium.cjs';
import { manifest, root } from '../../scripts/lib/project.mjs';
import {
  backgroundBecomes,
  collectProblems,
  copyInto,
  emptyApp,
  installLivery,
  samplesOf,
  sh,
  shOnNode20,
  step,
  withSite,
} from './workshop.mjs';

// The example's SDK is the newest whose modules can all be installed.
const example = JSON.parse(fs.readFileSync(path.join(root, 'example/package.json'), 'utf8'));
const NEEDED =
  /^(expo(-router|-constants|-linking)?|react(-dom|-native(-web|-screens|-safe-area-context)?)?)$/;
const dependencies = Object.fromEntries(
  Object.entries(example.dependencies).filter(([name]) => NEEDED.test(name)),
);

const app = emptyApp('adopt');
const write = (name, text) => fs.writeFileSync(path.join(app, name), text);
const commit = () => {
  sh(app, 'git', 'add', '.');
  sh(
    app,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.test',
    'commit',
    '-m',
    'Before',
  );
};

/** Shows the exported site to `visit` once it has hydrated. */
async function withExport(colorScheme, visit) {
  const browser = await launchChromium();
  try {
    return await withSite(path.join(app, 'dist'), async (url) => {
      const page = await browser.newPage({ colorScheme, viewport: { width: 390, height: 700 } });
      const problems = collectProblems(page);
      await page.goto(url);
      await page.waitForFunction(() =>
        Object.keys(document.querySelector('input') ?? {}).some((key) =>
          key.startsWith('__reactProps'),
        ),
      );
      const result = await visit(page);
      assert.deepEqual(problems, []);
      return result;
    });
  } finally {
    await browser.close();
  }
}

let before;
await step('Adopt: an Expo Router app with hard-coded colours exports', async () => {
  copyInto(app, {
    src: 'support/plainApp/src',
    'src/app/index.tsx': 'support/plainApp/App.tsx',
  });
  write(
    'src/app/_layout.tsx',
    "import { Stack } from 'expo-router';\n\nexport default function Layout() {\n  return <Stack screenOptions={{ title: 'Home' }} />;\n}\n",
  );
  write(
    'app.json',
    JSON.stringify(
      { expo: { name: 'pantry', scheme: 'pantry', web: { output: 'static' } } },
      null,
      2,
    ),
  );
  write(
    'tsconfig.json',
    JSON.stringify({
      extends: 'expo/tsconfig.base',
      compilerOptions: { strict: true, paths: { '@/*': ['./src/*'] } },
      include: ['src'],
    }),
  );
  write('package.json', JSON.stringify({ private: true, main: 'expo-router/entry', dependencies }));
  write('.gitignore', 'node_modules\ndist\n.expo\n');
  fs.rmSync(path.join(app, 'node_modules'), { recursive: true, force: true });
  sh(app, 'npm', 'install', '--no-audit', '--save-dev', 'typescript', '@types/react');
  sh(app, 'npx', 'expo', 'export', '--platform', 'web');
  before = await withExport('light', (page) => page.screenshot());
  sh(app, 'git', 'init');
  commit();
});

await step("Adopt: the manual's commands convert it, on Node 20, and leave nothing over", () => {
  const [install, ...commands] = samplesOf('adopt', 'sh')[0]
    .trim()
    .split('\n')
    .map((line) => line.split('#')[0].trim().split(' '));
  sh(app, ...install.filter((word) => word !== manifest.name));
  installLivery(app);
  for (const command of commands) shOnNode20(app, ...command);
  shOnNode20(app, 'npx', manifest.name, 'adopt', 'src', '--check');
  assert.match(
    fs.readFileSync(path.join(app, 'app.json'), 'utf8'),
    /"userInterfaceStyle": "automatic"/,
  );
});

await step(
  'Adopt: it type-checks and bundles, light is the same to the pixel, and dark is dark',
  async () => {
    sh(app, 'npx', 'tsc', '--noEmit');
    sh(app, 'npx', 'expo', 'export');
    assert.ok(before.equals(await withExport('light', (page) => page.screenshot())));
    await withExport('dark', async (page) => {
      await backgroundBecomes(page, 'div:has(> input)', 'rgb(17, 19, 20)');
      await page.screenshot({ path: path.join(app, 'dark.png') });
    });
  },
);
