// The newest Expo SDK, with the newest TypeScript.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { checkSite, newestApp } from './newestApp.mjs';
import { copyInto, installLivery, sh, step, versionIn } from './workshop.mjs';

const app = newestApp('newest');
installLivery(
  app,
  'typescript@7',
  '@types/react@19.3',
  'react-native-reanimated@4.8.1',
  'react-native-worklets@0.14.1',
  'react-native-gesture-handler@3.5.1',
);
const title = `Expo ${versionIn(app, 'expo')}`;

await step(`${title}: the app and Livery's type tests compile`, () => {
  copyInto(app, { 'src/types': 'types' });
  // That one needs every library that Livery works with.
  fs.rmSync(path.join(app, 'src/types/integrations.tsx'));
  const version = sh(app, 'npx', 'tsc', '--version').trim();
  assert.match(version, /^Version 7\./);
  sh(app, 'npx', 'tsc', '--noEmit');
  return `(TypeScript ${versionIn(app, 'typescript')})`;
});

await step(`${title}: it exports for iOS, Android and the web`, () => {
  sh(app, 'npx', 'expo', 'export', '--platform', 'all');
});

await step(`${title}: its page is dark before the bundle, and switches after it`, () =>
  checkSite(app),
);
