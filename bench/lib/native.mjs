import path from 'node:path';
import { bundle } from '../../test/hermes/rig/bundle.cjs';
import { launch } from '../../test/hermes/rig/launch.cjs';
import { benchFolder } from './bundle.mjs';

const folders = ['fixtures', 'lib', 'node_modules', '../node_modules/@material'].map((name) =>
  path.join(benchFolder, name),
);
const HEAP = `export function heap() {
  gc();
  return HermesInternal.getInstrumentedStats().js_allocatedBytes;
}`;

// To measure the other platform: PLATFORM=android npm run bench -- native
const platform = process.env.PLATFORM ?? 'ios';

/** The native twin of `startWeb`: each piece of code runs in a Hermes of its own. */
export function startNative() {
  const apps = [];
  return {
    label: `Hermes with the Fabric renderer, as ${platform === 'ios' ? 'iOS' : 'Android'}`,
    async open(code) {
      const build = await bundle(`${code}\n${HEAP}`, { platform, from: benchFolder, folders });
      const app = await launch(build);
      apps.push(app);
      return { ...app, heap: () => app.call('heap') };
    },
    close: () => apps.forEach((app) => app.close()),
  };
}
