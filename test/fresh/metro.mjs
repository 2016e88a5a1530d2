// The oldest React Native, whose Metro ends the app if a require() fails after start-up, with none of
// the optional peers. The bundle is run, on the rig of test/hermes.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { manifest, root } from '../../scripts/lib/project.mjs';
import { bundle } from '../hermes/rig/bundle.cjs';
import { launch } from '../hermes/rig/launch.cjs';
import { emptyApp, installLivery, oldest, step, versionIn } from './workshop.mjs';

const app = emptyApp('old-metro');
const version = oldest('react-native').split('@')[1];
installLivery(
  app,
  oldest('react-native'),
  'react@19.0.0',
  `@react-native/metro-config@${version}`,
  '@babel/core@7',
  '@babel/runtime@7',
);
assert.match(versionIn(app, 'metro'), /^0\.81\./);
for (const peer of Object.keys(manifest.peerDependenciesMeta).filter(
  (name) => name !== 'react-native',
)) {
  assert(!fs.existsSync(path.join(app, 'node_modules', peer)), `${peer} is installed.`);
}

const from = path.join(root, 'test/fresh/files');
for (const platform of ['ios', 'android']) {
  await step(
    `Metro 0.81 with no optional peer, as ${platform}: Screen is a plain view`,
    async () => {
      const options = { platform, from, folders: [from], packagesIn: app };
      const phone = await launch(await bundle("export * from './oldMetroApp';", options));
      await phone.call('open');
      const [screen] = await phone.call('screen');
      phone.close();
      assert.deepEqual(
        [screen.type, screen.props.testID, screen.props.flex],
        ['RCTView', 'screen', 1],
      );
      // This version's `Text` ignores `aria-hidden`, and the label must not be read out twice.
      const [pressable] = screen.children[0].children;
      const [label] = pressable.children;
      assert.equal(pressable.props.accessible, false);
      const { accessibilityElementsHidden: onIos, importantForAccessibility: onAndroid } =
        label.props;
      assert(platform === 'ios' ? onIos : onAndroid === 'no-hide-descendants');
    },
  );
}
