// Bundles one app with Metro. `bundle.cjs` runs this in a process of its own, apart from Jest.
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');

const { entry, draft, platform, dev, from, packagesIn, watched, cache } = JSON.parse(
  process.argv[2],
);
const fromApp = createRequire(path.join(packagesIn, 'package.json'));
const Metro = fromApp('metro');
const { getDefaultConfig, mergeConfig } = fromApp('@react-native/metro-config');

/** There must be one copy of each of these, whichever folder imports it. */
const SHARED = /^(react|react-native|react-native-livery|scheduler|@babel\/runtime)(\/|$)/;

function resolveRequest(context, name, target) {
  // It would replace the rig's timers and promises with ones that need a phone.
  if (/Core\/InitializeCore$|^react-native\/setup-env$/.test(name)) return { type: 'empty' };
  let origin = context.originModulePath === entry ? from : undefined;
  if (SHARED.test(name)) origin = packagesIn;
  const originModulePath = origin ? path.join(origin, 'index.js') : context.originModulePath;
  return context.resolveRequest({ ...context, originModulePath }, name, target);
}

async function main() {
  const files = new Set();
  const config = mergeConfig(getDefaultConfig(path.dirname(entry)), {
    watchFolders: watched,
    cacheStores: [new (fromApp('metro-cache').FileStore)({ root: path.join(cache, 'metro') })],
    fileMapCacheDirectory: cache,
    maxWorkers: 1,
    reporter: { update() {} },
    resolver: {
      resolveRequest,
      useWatchman: false,
      nodeModulesPaths: [path.join(packagesIn, 'node_modules')],
      // Metro would otherwise list the many files of these, which no phone loads.
      blockList: [/node_modules[\\/](next|@next|typescript|playwright-core|@types)[\\/]/],
    },
    serializer: {
      getModulesRunBeforeMainModule: () => [],
      processModuleFilter: (module) => !!files.add(module.path),
    },
  });
  const { code } = await Metro.runBuild(config, { entry, platform, dev, minify: false });
  fs.writeFileSync(path.join(draft, 'app.js'), code);
  fs.writeFileSync(
    path.join(draft, 'files.json'),
    JSON.stringify([...files].filter(fs.existsSync)),
  );
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
