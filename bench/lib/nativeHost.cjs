// Runs React Native's real JavaScript, as iOS, in Node. Only the native modules are stood in for.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const Module = require('node:module');
const path = require('node:path');

const screen = { width: 390, height: 844, scale: 3, fontScale: 1 };
const constants = { Dimensions: { window: screen, screen }, initialAppState: 'active' };
const answers = { getConstants: () => constants, getColorScheme: () => 'light' };
const nativeModule = new Proxy({}, { get: (_, name) => answers[name] ?? (() => {}) });
Object.assign(globalThis, {
  __DEV__: false,
  window: globalThis,
  RN$Bridgeless: true,
  IS_REACT_NATIVE_TEST_ENVIRONMENT: true,
  nativeFabricUIManager: nativeModule,
  nativeModuleProxy: new Proxy({}, { get: () => nativeModule }),
  __nativeComponentRegistry__hasComponent: () => true,
});

const isReactNative = (file) => /node_modules[\\/]@?react-native[\\/]/.test(file);
const resolve = Module._resolveFilename;
Module._resolveFilename = (request, parent, ...rest) => {
  const twin = path.resolve(parent?.path ?? '', `${request}.ios.js`);
  return request.startsWith('.') && fs.existsSync(twin) ? twin : resolve(request, parent, ...rest);
};

const cache = path.join(__dirname, '../.cache');
const load = Module._extensions['.js'];
Module._extensions['.js'] = (module, filename) => {
  const isTool = /@react-native[\\/](babel|codegen)/.test(path.relative(__dirname, filename));
  if (!isReactNative(filename) || isTool) return load(module, filename);
  // It would replace Node's timers and promises with ones that need the device.
  if (filename.endsWith('InitializeCore.js')) return;
  const source = fs.readFileSync(filename, 'utf8');
  const cached = path.join(cache, createHash('sha1').update(source).digest('hex'));
  if (!fs.existsSync(cached)) {
    const preset = ['@react-native/babel-preset', { unstable_transformProfile: 'hermes-stable' }];
    const options = { filename, cwd: path.join(__dirname, '..'), presets: [preset] };
    fs.mkdirSync(cache, { recursive: true });
    fs.writeFileSync(cached, require('@babel/core').transformSync(source, options).code);
  }
  module._compile(fs.readFileSync(cached, 'utf8'), filename);
};

const fixture = { exports: {} };

function handle({ code, name, args }) {
  if (code) return void new Function('module', 'require', code)(fixture, require);
  if (name) return fixture.exports[name](...args);
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

process.on('message', async (message) => {
  try {
    process.send({ result: await handle(message) });
  } catch (error) {
    process.send({ error: error.stack });
  }
});
